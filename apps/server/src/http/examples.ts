/** GraphiQL's opening tabs. */
export const EXAMPLES: readonly string[] = [
  '{ array(gain: 9) { elements { selfImpedance } } }\n',
  `# The chart promises 9 dB. What does the antenna do, between the points too?
query Sweep {
  array(gain: 9, minFrequencyMHz: 88, maxFrequencyMHz: 108) {
    boomLengthM
    warnings { message }
    sweep(points: 11) {
      worstRealizedGainDbi
      worstVswr
      notches { frequencyMHz depthDb }
      points { frequencyMHz vswr gainDbi frontToBackDb }
    }
  }
}
`,
  `# One dipole by each model. The textbook gives 73 + j42 Ω for a very thin one.
query Models($dipole: DipoleInput = { lengthM: 1.499, diameterM: 0.002 }) {
  threeTerm: selfImpedance(dipole: $dipole, frequencyMHz: 100)
  sinusoidal: selfImpedance(dipole: $dipole, frequencyMHz: 100, model: SINUSOIDAL)
  fullWave: selfImpedance(dipole: $dipole, frequencyMHz: 100, model: FULL_WAVE)
}
`,
  `query Radiation {
  array(gain: 9) {
    solution(frequencyMHz: 88) {
      gainDbi
      beamwidthDeg(plane: E)
      activeElements
      pattern(plane: E, points: 13) { angleDeg gainDbi }
    }
  }
}
`,
  `# This takes a few seconds.
query Optimise {
  optimizedArray(
    goal: { minFrequencyMHz: 88, maxFrequencyMHz: 108, minGainDbi: 8, diametersM: [0.012] }
  ) {
    optimization {
      figures { worstRealizedGainDbi worstVswr boomLengthM }
      textbookFigures { worstRealizedGainDbi worstVswr boomLengthM }
    }
    cutList { element lengthM positionM leftArmBoom }
    export(format: NEC)
  }
}
`,
  `query Cache {
  cacheStats { hits misses entries }
}
`,
];
