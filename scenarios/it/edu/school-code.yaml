title: A school code belongs to an active school with the registrant's tax code, of type 2, 4 or 5
covers: [server design 8.1.1.2, server design 16.2]
sessions: {main: {account: {edu: true}}}
vars: {malformed: [2005/8101, 2004/8102, 2001/4003]}
steps:
  - use: school
  - {use: school, into: closed, with: {active: false}}
  - vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ school }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    cases:
      - {with: {registrant: {entity_type: 3}}, result: 2004/8100}
      - {with: {registrant: {entity_type: 6}}, result: 2004/8100}
      # No source gives the form of a code, and a malformed one does not exist either.
      - {with: {registrant: {school_code: "{{ school_code[:9] }}"}}, result: "{{ malformed }}", should: {result: 2005/8101}}
      - {with: {registrant: {school_code: "{{ school_code }}0"}}, result: "{{ malformed }}", should: {result: 2005/8101}}
      - {with: {registrant: {school_code: "{{ school_code[:9] }}-"}}, result: "{{ malformed }}", should: {result: 2005/8101}}
      - {with: {registrant: {school_code: "12{{ school_code[2:] }}"}}, result: [2005/8101, 2004/8102]}
      - {with: {registrant: {school_code: "LUIC{{ new_digits(6) }}"}}, result: 2004/8102}
      - {with: {registrant: "{{ closed.school.registrant }}"}, result: 2004/8103}
      - {with: {registrant: {reg_code: "{{ policy.samples.company.registrant.reg_code }}"}}, result: 2004/8104}
  - contact.create: {like: "{{ policy.samples.person }}", id: "{{ new_id() }}", registrant: {school_code: "{{ school_code }}"}}
    expect: {result: [2004/8100, 2004/8104]}
  - title: The directory cannot be reached
    steps:
      - registry.inject_error: {registrar: "{{ main.id }}", error: school_directory}
      - {title: Only schools are affected, use: registrant}
      - {contact.create: {like: "{{ school }}", id: "{{ new_id() }}"}, expect: {result: 2400/8105}}
  - for_each: [2, 4, 5]
    steps:
      - {use: contact-kept, with: {data: {like: "{{ school }}", registrant: {entity_type: "{{ item }}"}}}}
      - {contact.info: {id: "{{ contact }}"}, expect: {xpath: {//extcon:schoolCode: "{{ school_code }}"}}}
