title: A natural person who is Italian or lives in Italy gives an Italian tax code
covers: [guidelines 3.1.1.1, guidelines 3.1.1.2, guidelines 3.1.1.4]
steps:
  - use: italian-person
  - use: foreign-samples
  - title: Valid codes
    # A code has no century, so these are children's from '70 to '98.
    when: now | date('%y') | int < 70
    for_each: [
      # A man born in each month from February, and a woman on 31 December.
      SMPGUO70B15G702S, SMPGUO70C15G702X, SMPGUO70D15G702Z, SMPGUO70E15G702B, SMPGUO70H15G702J, SMPGUO70L15G702W,
      SMPGUO70M15G702K, SMPGUO70P15G702V, SMPGUO70R15G702A, SMPGUO70S15G702E, SMPDAA75T71G702Y,
      # Born abroad; born on 29 February.
      SMPGUO75T31Z404P, SMPGUO76B29G702H,
      # Letters stand in for digits where two people would share a code.
      SMPDAA80A41G70NU, SMPDAAULAQMGTLNO]
    contact.create: {like: "{{ italian }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ item }}"}}
  - vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ italian }}", id: "{{ id }}", registrant: {reg_code: "{{ code }}"}}
    expect:
      result: 2004/8027
      wrong_value: {element: regCode, namespace: "{{ ns.extcon }}", value: "{{ code }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    cases:
      - {title: A wrong check letter, vars: {code: SMPDAA80A41G702G}, expect: {golden: refused}}
      - {title: Too short, vars: {code: SMPDAA80A41G702}}
      - {title: Too long, vars: {code: SMPDAA80A41G702FF}}
      - {title: A digit in the name, vars: {code: 5MPDAA80A41G702G}}
      - {title: A digit for the place's letter, vars: {code: SMPDAA80A411702A}}
      - {title: No such month, vars: {code: SMPDAA80F41G702R}}
      - {title: A VAT number, vars: {code: "99999990502"}}
  - title: Day 0, day 32 and day 32 of a woman, which have the format that the guidelines ask for
    for_each: [SMPDAA80A00G702C, SMPDAA80A32G702J, SMPDAA80A72G702N]
    contact.create: {like: "{{ italian }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ item }}"}}
    expect: {result: [2004/8027, 1000]}
    should: {result: 2004/8027}
  - title: Either tie to Italy is enough
    cases:
      - vars: {data: {like: "{{ foreign_person }}", registrant: {nationality: IT}}}
      - vars: {data: {like: "{{ italian }}", registrant: {nationality: US}}}
    steps:
      - contact.create: {like: "{{ data }}", id: "{{ new_id() }}", registrant: {reg_code: AB1234567}}
        expect: {result: 2004/8027}
      - use: contact-kept
        with: {data: {like: "{{ data }}", registrant: {reg_code: "{{ italian.registrant.reg_code }}"}}}
