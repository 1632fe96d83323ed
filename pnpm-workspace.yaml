packages:
  - packages/*
  - apps/*
  - tools

engineStrict: true

# The newest releases of these transitive packages need Node 22.
overrides:
  ast-kit: 3.0.0-beta.1
  '@babel/helper-string-parser@8': 8.0.0-rc.3
  '@whatwg-node/promise-helpers': 1.3.2
  '@whatwg-node/disposablestack': 0.0.6
