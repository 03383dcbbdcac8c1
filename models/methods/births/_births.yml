models:
  - name: births_availability
    description: >
      Whether each interval has the births from which its children can be survived.

  - name: births_problems
    description: >
      Settings of the method `births` that are out of range or don't fit the censuses.
    config: {materialized: table}
