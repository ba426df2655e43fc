# For cmake-lint.
format:
  line_width: 100
lint:
  disabled_codes:
    - C0103 # ns-3's and CMake's own variables do not fit its patterns
    - C0113 # a target that runs nothing has nothing to say
    - C0307 # arguments line up under the first
    - E1120 # it does not know foreach(RANGE) without a step
    - E1126 # nor file(GENERATE)
