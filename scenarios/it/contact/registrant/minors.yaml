title: A registrant is at least 18, by the birth date in the tax code
covers: [guidelines 9]
steps:
  - contact.create: {like: "{{ policy.samples.person }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ tax_code(now | shift(age)) }}"}}
    cases:
      - {vars: {age: -1y}, result: 2308/8060}
      - {vars: {age: -17y 11mo}, result: 2308/8060}
      - {vars: {age: -18y 1mo}, result: 1000}
      - {vars: {age: -75y}, result: 1000}
  - title: A girl and a boy born in 2023
    when: now | date('%Y') | int < 2041
    for_each: [SMPDAA23A41G702U, SMPGUO23T31G702M]
    contact.create: {like: "{{ policy.samples.person }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ item }}"}}
    expect: {result: 2308/8060}
