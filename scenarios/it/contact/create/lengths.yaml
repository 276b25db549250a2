title: Each field of a contact has a least and a greatest length, counted in characters
covers: [guidelines 3.1.1.1, guidelines 3.1.1.2]
# No reason is tied to a length, so any refusal will do, and the field's own reason or the general 4002 is advised.
steps:
  - use: foreign-samples
  - use: contact-kept
    with: {data: {like: "{{ foreign_company }}"}}
    cases:
      - with: {data: {postal_info: {name: Al, org: AB, street: A, city: Y, sp: S, pc: "1"}}}
      - with: {data: {postal_info: {name: "{{ 'è' * 255 }}", org: "A{{ 'è' * 254 }}", pc: "{{ 'P' * 16 }}"}}}
      - with: {data: {postal_info: {street: "{{ 'è' * 128 }}", city: "{{ 'è' * 128 }}", sp: "{{ 'è' * 128 }}"}}}
  - use: contact-kept
    with: {data: {like: "{{ foreign_person }}", registrant: {reg_code: "{{ 'A' * 36 }}"}}}
  - vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ foreign_company }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    expect: {result: 2xxx}
    cases:
      - {with: {postal_info: {name: A}}, should: {result: 2004/4002}}
      - {with: {postal_info: {name: "{{ 'A' * 256 }}"}}, should: {result: [2004/4002, 2001/4003]}}
      - {with: {postal_info: {org: A}}, should: {result: [2004/4002, 2005/8070]}}
      - {with: {postal_info: {org: "{{ 'A' * 256 }}"}}, should: {result: [2004/4002, 2005/8070, 2001/4003]}}
      - {with: {postal_info: {street: "{{ 'A' * 129 }}"}}, should: {result: 2004/4002}}
      - {with: {postal_info: {street: [One, Two, "{{ 'A' * 129 }}"]}}, should: {result: 2004/4002}}
      - {with: {postal_info: {city: "{{ 'A' * 129 }}"}}, should: {result: 2004/4002}}
      - {with: {postal_info: {sp: "{{ 'A' * 129 }}"}}, should: {result: [2004/4002, 2004/8049]}}
      - {with: {postal_info: {pc: "{{ '1' * 17 }}"}}, should: {result: [2004/4002, 2004/8065, 2001/4003]}}
  - contact.create: {like: "{{ foreign_person }}", id: "{{ new_id() }}", registrant: {reg_code: "{{ 'A' * 37 }}"}}
    expect: {result: 2xxx}
    should: {result: [2004/4002, 2004/8027, 2001/4003]}
