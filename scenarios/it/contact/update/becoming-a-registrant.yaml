title: A plain contact may become a registrant once, as a natural person
covers: [guidelines 3.2.1, guidelines 3.2.1.1, guidelines 3.2.1.4, guidelines 9]
vars: {id: "{{ new_id() }}"}
steps:
  - use: italian-person
  - set: {data: "{{ italian.registrant }}"}
  - title: Not one who works for an organisation
    steps:
      - {use: contact-kept, with: {data: {like: "{{ policy.samples.company }}", registrant: ~}}}
      - contact.update: {id: "{{ contact }}", chg: {}}
        unchanged: {contact.info: {id: "{{ contact }}"}}
        cases:
          - {with: {registrant: "{{ policy.samples.company.registrant }}"}, result: 2306/8055}
          - {with: {registrant: "{{ data }}"}, result: 2306/8057}
  - contact.create: {like: "{{ italian }}", id: "{{ id }}", postal_info: {org: ~}, registrant: ~}
  - contact.update: {id: "{{ id }}", chg: {}, registrant: {like: "{{ data }}"}}
    unchanged: {contact.info: {id: "{{ id }}"}}
    cases:
      - {with: {registrant: {reg_code: SMPDAA80A41G702G}}, result: 2004/8027}
      - {with: {registrant: {reg_code: "{{ tax_code(now | shift('-17y')) }}"}}, result: 2308/8060}
      - {with: {registrant: {nationality: XX}}, result: 2004/8050}
      - {with: {registrant: {reg_code: ""}}, result: [2003/8026, 2001/4003]}
      - {with: {registrant: {nationality: ~}}, result: [2003/8025, 2001/4003]}
      - {with: {registrant: {entity_type: ~}}, result: [2003/8023, 2001/4003]}
  - contact.update: {id: "{{ id }}", chg: {}, registrant: "{{ data }}"}
  - contact.info: {id: "{{ id }}"}
    expect:
      xpath:
        //contact:org: "{{ italian.postal_info.name }}"
        //extcon:nationalityCode: "{{ data.nationality }}"
        //extcon:entityType: 1
        //extcon:regCode: "{{ data.reg_code }}"
  - contact.update: {id: "{{ id }}", chg: {}, registrant: {like: "{{ data }}", reg_code: "{{ tax_code(now | shift('-50y')) }}"}}
    expect: {result: 2306/8056}
  - {use: domain, with: {registrant: "{{ id }}", admin: "{{ id }}", tech: "{{ id }}"}}
