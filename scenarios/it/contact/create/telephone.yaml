title: Voice and fax numbers are in international form with a real calling code, and extensions have up to ten digits
covers: [guidelines 3.1.1.1, guidelines 3.1.1.2]
steps:
  - vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ policy.samples.contact }}", id: "{{ id }}"}
    unchanged: {contact.check: {id: "{{ id }}"}}
    cases:
      - {with: {voice: "0583000003"}, result: [2005/8053, 2001/4003]}
      - {with: {voice: "39.0583000003"}, result: [2005/8053, 2001/4003]}
      - {with: {voice: "+390583000003"}, result: [2005/8053, 2001/4003]}
      - {with: {voice: "+39."}, result: [2005/8053, 2001/4003]}
      - {with: {voice: "+39.0583 000003"}, result: [2005/8053, 2001/4003]}
      - {with: {voice: "+39.05830000030000"}, result: [2005/8053, 2001/4003]}
      - {with: {voice: "+999.0583000003"}, result: 2005/8053}
      - {with: {voice: "+0.0583000003"}, result: 2005/8053}
      - {with: {voice: "+3.90583000003"}, result: 2005/8053}
      - {with: {voice: "+390.583000003"}, result: 2005/8053}
      - {with: {voice: "+28.0583000003"}, result: 2005/8053}
      - {with: {voice: "+210.583000003"}, result: 2005/8053}
      - {with: {fax: "0583000004"}, result: [2005/8054, 2001/4003]}
      - {with: {fax: "+999.0583000004"}, result: 2005/8054}
      - {with: {voice: {number: "+39.0583000003", x: "12345678901"}}, result: 2005/8066}
      - {with: {voice: {number: "+39.0583000003", x: 12a}}, result: 2005/8066}
      - {with: {fax: {number: "+39.0583000004", x: "12345678901"}}, result: 2005/8067}
      - {with: {fax: {number: "+39.0583000004", x: "-1"}}, result: 2005/8067}
  - for_each: ["1", "1234567890"]
    vars: {id: "{{ new_id() }}"}
    steps:
      - contact.create:
          like: "{{ policy.samples.contact }}"
          id: "{{ id }}"
          voice: {number: "+39.0583000003000", x: "{{ item }}"}
          fax: {number: "+39.0583000004", x: "{{ item }}"}
      - contact.info: {id: "{{ id }}"}
        expect: {xpath: {//contact:voice/@x: "{{ item }}", //contact:fax/@x: "{{ item }}"}}
  - use: contact
  - title: Calling codes of every length and world zone
    for_each: [1, 7, 20, 27, 30, 33, 41, 44, 49, 55, 61, 81, 86, 91, 98, 212, 299, 352, 356, 378, 386, 420, 423, 598, 679, 852, 972, 998]
    contact.update: {id: "{{ contact }}", chg: {voice: "+{{ item }}.55501000", fax: "+{{ item }}.55501001"}}
