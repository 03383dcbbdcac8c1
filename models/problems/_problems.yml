models:
  - name: all_problems
    description: >
      Every layer's problems. `step` is the order in which they arise, so that causes come before their
      effects.

  - name: all_warnings
    description: >
      Every layer's warnings: what is probably wrong, and doesn't stop the build. `persons` is about how many
      people each may misplace, by which the worst are told first.

  - name: vital_problems
    description: >
      What stands in the way of births, life tables and model life tables. A fault in a row of `vital` upsets
      all that is worked from it, so a study that has one is told of those alone.
    config: {materialized: table}

  - name: vital_setting_problems
    description: >
      Settings of ratio sets, births and life tables that are out of range or don't fit the censuses.
    config: {materialized: table}
