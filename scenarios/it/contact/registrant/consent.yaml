title: Only natural persons and sole traders may withhold consent to publication
covers: [guidelines 3.1.1.2, guidelines 3.2.1.1]
steps:
  - use: foreign-samples
  - cases:
      - vars: {sample: "{{ policy.samples.company }}", type: 2}
      - vars: {sample: "{{ policy.samples.company }}", type: 4}
      - vars: {sample: "{{ policy.samples.company }}", type: 5}
      - vars: {sample: "{{ policy.samples.company }}", type: 6}
      - vars: {sample: "{{ foreign_company }}", type: 7}
    vars: {id: "{{ new_id() }}"}
    steps:
      - contact.create: {like: "{{ sample }}", id: "{{ id }}", registrant: {entity_type: "{{ type }}"}, consent: false}
        expect: {result: [2308/8028, 2308/9017]}
      - contact.create: {like: "{{ sample }}", id: "{{ id }}", registrant: {entity_type: "{{ type }}"}}
      - contact.update: {id: "{{ id }}", chg: {}, consent: false}
        expect: {result: [2308/8028, 2308/9017]}
        unchanged: {contact.info: {id: "{{ id }}"}}
  - cases:
      - vars: {sample: "{{ policy.samples.person }}", type: 1}
      - vars: {sample: "{{ policy.samples.company }}", type: 3}
    steps:
      - use: contact-kept
        with: {data: {like: "{{ sample }}", registrant: {entity_type: "{{ type }}"}, consent: false}}
      - for_each: [true, false]
        steps:
          - title: With an empty chg, as in example 2 of 3.2.1.2
            contact.update: {id: "{{ contact }}", chg: {}, consent: "{{ item }}"}
          - contact.info: {id: "{{ contact }}"}
            expect: {xpath: {//extcon:consentForPublishing: "{{ item }}", //extcon:entityType: "{{ type }}"}}
  - title: RFC 5733 lets an extended update leave out chg, though reason 8004 may be read to forbid it
    contact.update: {id: "{{ contact }}", consent: true}
    expect: {result: [1000, 2003/8004]}
    should: {result: 1000}
