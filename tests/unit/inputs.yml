unit_tests:
  - name: labels_are_read_whatever_their_case_spaces_and_dashes
    description: The commoner spelling of a name wins.
    model: read_labels
    given:
      - input: ref('label_spellings')
        format: csv
        rows: |
          study,kind,typed,uses
          s,age,05 – 9,1
          s,age,85 +,1
          s,age,7,1
          s,age,9-5,1
          s,sex,MALE,1
          s,place,Ohio,2
          s,place,OHIO,1
    expect:
      format: csv
      rows: |
        typed,label,age_from,age_to
        05 – 9,5-9,5,9
        85 +,85+,85,
        7,7,7,7
        9-5,,,
        MALE,male,,
        Ohio,Ohio,,
        OHIO,Ohio,,
