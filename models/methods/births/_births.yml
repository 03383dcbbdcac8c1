models:
  - name: births_availability
    description: >
      Whether each interval has the births from which its children can be survived.
