title: A registrant is at least 18, by the birth date in the tax code
covers: [guidelines 9]
steps:
  - use: italian-person
  - contact.create: {like: "{{ italian }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ tax_code(now | shift(age)) }}"}}
    cases:
      # A tax code has no century, so a small child's may be a centenarian's.
      - {vars: {age: -1y}, result: [2308/8060, 1000], should: {result: 2308/8060}}
      - {vars: {age: -17y 11mo}, result: 2308/8060}
      - {vars: {age: -18y 1mo}, result: 1000}
      - {vars: {age: -75y}, result: 1000}
  - title: A girl and a boy born in '23
    when: now | date('%y') | int in range(24, 41)
    for_each: [SMPDAA23A41G702U, SMPGUO23T31G702M]
    contact.create: {like: "{{ italian }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ item }}"}}
    expect: {result: [2308/8060, 1000]}
    should: {result: 2308/8060}
