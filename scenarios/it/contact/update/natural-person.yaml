title: A natural person may move, but keeps their name and registrant data
covers: [guidelines 3.2.1.1]
vars: {sample: "{{ policy.samples.person }}"}
steps:
  - {use: registrant, with: {sample: person}}
  - contact.update: {id: "{{ registrant }}", chg: {}}
    unchanged: {contact.info: {id: "{{ registrant }}"}}
    cases:
      - {with: {chg: {postal_info: {like: "{{ sample.postal_info }}", name: Eva Altra}}}, result: [2306/8043, 2306/8057]}
      - {with: {chg: {postal_info: {like: "{{ sample.postal_info }}", org: Eva Altra}}}, result: [2306/8044, 2306/8057]}
      - {with: {chg: {postal_info: {like: "{{ sample.postal_info }}", name: Eva Altra, org: Eva Altra}}}, result: [2306/8043, 2306/8044]}
      - {with: {registrant: {like: "{{ sample.registrant }}", reg_code: "{{ tax_code(now | shift('-50y')) }}"}}, result: 2306/8056}
      - {with: {registrant: {like: "{{ sample.registrant }}", nationality: DE}}, result: 2306/8056}
  - title: Repeating the name is no change to it
    contact.update:
      id: "{{ registrant }}"
      chg: {postal_info: {like: "{{ sample.postal_info }}", city: Reston, sp: Virginia, pc: "20190", cc: US}}
  - contact.info: {id: "{{ registrant }}"}
    expect:
      xpath:
        //contact:cc: US
        //contact:org: "{{ sample.postal_info.name }}"
        //extcon:nationalityCode: "{{ sample.registrant.nationality }}"
        //extcon:regCode: "{{ sample.registrant.reg_code }}"
  - title: One who qualifies by residence alone must go on qualifying
    steps:
      - use: foreign-samples
      - {use: contact-kept, with: {data: {like: "{{ foreign_person }}", registrant: {nationality: US}}}}
      - contact.update: {id: "{{ contact }}", chg: {postal_info: {like: "{{ foreign_person.postal_info }}"}}}
        cases:
          - {with: {chg: {postal_info: {cc: US}}}, result: [2308/8069, 2004/8051]}
          - {with: {chg: {postal_info: {cc: DE}}}, result: 1000}
  - title: A move to Italy should need an Italian tax code, as a new contact there does
    contact.update: {id: "{{ registrant }}", chg: {postal_info: {like: "{{ sample.postal_info }}", city: Pisa, sp: PI, pc: "56124", cc: IT}}}
    when: sample.registrant.nationality != 'IT' and sample.postal_info.cc != 'IT'
    expect: {result: [2004/8027, 1000]}
    should: {result: 2004/8027}
