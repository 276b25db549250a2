title: A contact without one of its required fields is refused
covers: [guidelines 3.1.1.1, guidelines 3.1.1.2, guidelines 9]
# Where the schema requires the field too, it may be the one to object.
steps:
  - vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ policy.samples.contact }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    cases:
      - {with: {postal_info: ~}, result: [2003/8032, 2001/4003]}
      - {with: {postal_info: {name: ~}}, result: [2003/8034, 2001/4003]}
      - {with: {postal_info: {name: ""}}, result: [2003/8034, 2001/4003]}
      - {with: {postal_info: {street: ~, city: ~, sp: ~, pc: ~, cc: ~}}, result: [2003/8036, 2001/4003]}
      - {with: {postal_info: {street: ~}}, result: 2003/8037}
      - {with: {postal_info: {street: ""}}, result: 2003/8037}
      - {with: {postal_info: {city: ~}}, result: [2003/8039, 2001/4003]}
      - {with: {postal_info: {city: ""}}, result: [2003/8039, 2001/4003]}
      - {with: {postal_info: {sp: ~}}, result: 2003/8040}
      - {with: {postal_info: {sp: ""}}, result: 2003/8040}
      - {with: {postal_info: {pc: ~}}, result: 2003/8041}
      - {with: {postal_info: {pc: ""}}, result: 2003/8041}
      - {with: {postal_info: {cc: ~}}, result: [2003/8042, 2001/4003]}
      - {with: {postal_info: {cc: ""}}, result: [2003/8042, 2001/4003]}
      - {with: {voice: ~}, result: 2003/8022}
      - {with: {voice: ""}, result: 2003/8022}
      - {with: {email: ~}, result: [2003/8019, 2001/4003]}
      - {with: {email: ""}, result: [2003/8019, 2001/4003]}
      - {with: {consent: ~}, result: 2003/8020}
      - {with: {auth_info: ~}, result: [2004/5053, 2001/4003]}
  - vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ policy.samples.company }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    cases:
      - {with: {postal_info: {org: ~}}, result: 2003/8035}
      - {with: {postal_info: {org: ""}}, result: 2003/8035}
      - {with: {postal_info: {org: ~}, registrant: {entity_type: 3}}, result: 2003/8035}
      - {with: {consent: ~}, result: [2003/8020, 2001/4003]}
      - {with: {registrant: {nationality: ~}}, result: [2003/8025, 2001/4003]}
      - {with: {registrant: {entity_type: ~}}, result: [2003/8023, 2001/4003]}
      - {with: {registrant: {entity_type: ""}}, result: [2003/8023, 2001/4003]}
      - {with: {registrant: {reg_code: ~}}, result: [2003/8026, 2001/4003]}
      - {with: {registrant: {reg_code: ""}}, result: [2003/8026, 2001/4003]}
