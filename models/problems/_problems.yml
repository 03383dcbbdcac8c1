models:
  - name: all_problems
    description: >
      Every layer's problems. `step` is the order in which they arise, so that causes come before their
      effects.

  - name: all_warnings
    description: >
      Every layer's warnings: what is probably wrong, and doesn't stop the build. `persons` is about how many
      people each may misplace, by which the worst are told first.
