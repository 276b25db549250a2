title: Italian registrants are of types 1 to 6, and foreign ones of type 1 or 7
covers: [guidelines 3.1.1.1, guidelines 3.1.1.2]
steps:
  - use: italian-person
  - use: foreign-samples
  - for_each: [2, 3, 4, 5, 6]
    steps:
      - use: contact-kept
        with: {data: {like: "{{ policy.samples.company }}", registrant: {entity_type: "{{ item }}"}}}
      - contact.create: {like: "{{ foreign_company }}", id: "{{ new_id() }}", registrant: {entity_type: "{{ item }}"}}
        expect: {result: 2004/8064}
  - for_each: ["{{ italian }}", "{{ foreign_person }}", "{{ foreign_company }}"]
    use: contact-kept
    with: {data: "{{ item }}"}
  - vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ policy.samples.company }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    cases:
      - {with: {registrant: {entity_type: 0}}, result: [2004/8024, 2001/4003]}
      - {with: {registrant: {entity_type: 8}}, result: [2004/8024, 2001/4003]}
      # Appendix N has no format for Italy.
      - {with: {registrant: {entity_type: 7}}, result: [2004/8064, 2004/8027]}
