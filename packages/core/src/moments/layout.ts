// The heap of doubles that the kernels work on. Both the TypeScript and the AssemblyScript ones
// import this file, so it must stay in what the two languages share. Offsets count doubles, and
// lengths are electrical.

// The heap starts with a turn of e^{−jR}, then the auxiliary integral F in cells of polynomials.
export const TURN_STEPS = 256;
export const LOWEST_OCTAVE = -80;
export const HIGHEST_OCTAVE = 24;
export const CELLS_PER_OCTAVE = 16;
export const CELL_TERMS = 7;
export const CELL_SIZE = 2 * CELL_TERMS;
export const AUXILIARY_TABLE = 2 * TURN_STEPS;
/** The top 16 bits of a double in the first cell. */
export const FIRST_CELL = (1023 + LOWEST_OCTAVE) * CELLS_PER_OCTAVE;
/** Then Taylor's terms of cos and sin in turn, each twice over: a load beats making a constant. */
export const SERIES =
  AUXILIARY_TABLE + (HIGHEST_OCTAVE - LOWEST_OCTAVE) * CELLS_PER_OCTAVE * CELL_SIZE;
export const SERIES_TERMS = 6;
/** Then, each twice over: the steps of the turn in a radian, one step, and a number for rounding. */
export const TURN_CONSTANTS = SERIES + 2 * SERIES_TERMS;
/** Then, twice over, the bits that cut a double down to the start of its cell. */
export const CELL_MASK = TURN_CONSTANTS + 6;
/** Then room for a batch of potentials that are half done, on a cache line of its own. */
export const WORK = CELL_MASK + 6;
export const WORK_ENTRIES = 48;
export const TABLES_SIZE = WORK + 16 * WORK_ENTRIES;

export const ROD_X = 0;
export const ROD_Z = 1;
/** Zero for a stepped rod, whose own block is filled segment by segment. */
export const ROD_RADIUS = 2;
/** The address of its nodes, and their count. */
export const ROD_NODES = 3;
export const ROD_NODE_COUNT = 4;
export const ROD_SIZE = 5;

/** From the rod's centre. */
export const NODE_DISTANCE = 0;
/** The jumps in slope of the node's function: at the node before, at itself and at the one after. */
export const NODE_JUMPS = 1;
export const NODE_UNKNOWN = 4;
/** Of the segment that runs outward from it. */
export const NODE_COTANGENT = 5;
export const NODE_RADIUS = 6;
/** Room for a kernel's own use. */
export const NODE_SPARE = 7;
export const NODE_SIZE = 8;

// The shapes of current on one rod, as weights on some points along it.
export const SHAPES_COUNT = 0;
export const SHAPES_POINT_COUNT = 1;
/** The unknown of its first shape, which is its port's, and of its second, which the rest follow. */
export const SHAPES_PORT = 2;
export const SHAPES_INTERIOR = 3;
/** Complex, shape by shape. The points themselves come last. */
export const SHAPES_WEIGHTS = 4;

export const SEGMENT_MIDDLE = 0;
export const SEGMENT_DIRECTION = 3;
export const SEGMENT_HALF_LENGTH = 6;
export const SEGMENT_RADIUS = 7;
/** 1 if it is short enough for two points to follow a wave along it. */
export const SEGMENT_IS_SHORT = 8;
/** The address of its terms, and their count. */
export const SEGMENT_TERMS = 9;
export const SEGMENT_TERM_COUNT = 10;
/** Gauss rules of 2 and 4 points: each s from the middle, then each w·cos s, then each w·sin s. */
export const SEGMENT_RULE_2 = 12;
export const SEGMENT_RULE_4 = 18;
/** The cosine and sine of its half-length. */
export const SEGMENT_TURN = 30;
export const SEGMENT_SIZE = 32;
/** Segments whose t₁·t₂ is past this, either way, have a closed form. */
export const PARALLEL = 1 - 1e-12;

/** A function on a segment is A·cos s + B·sin s. */
export const TERM_UNKNOWN = 0;
export const TERM_COS = 1;
export const TERM_SIN = 2;
export const TERM_SIZE = 3;

// In half-lengths. No two segments of an even mesh are just so far apart, so rounding cannot
// change which rule a pair takes.
/** Closer than this, by the longer segment, both take four points. */
export const CLOSE_GAP = 1.83;
/** Farther than this, by its own length, a short segment takes two. */
export const FAR_GAP = 6.83;

// One term of a variable that is a weighted sum of unknowns.
export const FORM_VARIABLE = 0;
export const FORM_UNKNOWN = 1;
export const FORM_WEIGHT = 2;
export const FORM_TERM_SIZE = 3;
