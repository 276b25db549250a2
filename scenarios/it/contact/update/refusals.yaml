title: An update must change something, and obeys the rules of a new contact
covers: [guidelines 3.2.1.1, guidelines 9]
vars: {postal: "{{ policy.samples.contact.postal_info }}"}
steps:
  - use: contact
  - contact.update: {id: "{{ contact }}"}
    unchanged: {contact.info: {id: "{{ contact }}"}}
    cases:
      - {title: Nothing at all, result: 2003/8004}
      - {with: {chg: {}}, result: [2003/8064, 2003/8004]}
      - {with: {add: {status: clientDeleteProhibited}, chg: {}}, result: 2003/8064}
      - {with: {add: {}}, result: [2003/8061, 2001/4003]}
      - {with: {rem: {}}, result: [2003/8062, 2001/4003]}
      - {with: {chg: {email: ""}}, result: [2004/8046, 2001/4003]}
      - {with: {chg: {email: not-an-address}}, result: 2005/8018}
      - {with: {chg: {email: ada@città.example}}, result: 2005/8018}
      - {with: {chg: {voice: ""}}, result: [2004/8047, 2003/8022]}
      - {with: {chg: {voice: "+999.1234567"}}, result: 2005/8053}
      - {with: {chg: {fax: "+999.1234567"}}, result: 2005/8054}
      - {with: {chg: {voice: {number: "+39.050000001", x: "12345678901"}}}, result: 2005/8066}
      - {with: {chg: {fax: {number: "+39.050000001", x: abc}}}, result: 2005/8067}
      - {with: {chg: {postal_info: ["{{ postal }}", "{{ postal }}"]}}, result: 2308/8017}
  - title: The valid parts of a refused update are not applied either
    contact.update:
      id: "{{ contact }}"
      add: {status: clientDeleteProhibited}
      chg: {postal_info: {like: "{{ postal }}"}, email: changed@example.org}
      consent: false
    unchanged: {contact.info: {id: "{{ contact }}"}}
    cases:
      - {with: {chg: {postal_info: {type: int}}}, result: 2306/8031}
      - {with: {chg: {postal_info: {name: ""}}}, result: [2003/8034, 2001/4003]}
      - {with: {chg: {postal_info: {name: A}}}, result: 2xxx, should: {result: 2004/4002}}
      - {with: {chg: {postal_info: {street: ""}}}, result: 2003/8037}
      - {with: {chg: {postal_info: {street: [One, Two, Three, Four]}}}, result: [2308/8038, 2001/4003]}
      - {with: {chg: {postal_info: {city: ""}}}, result: [2003/8039, 2001/4003]}
      - {with: {chg: {postal_info: {sp: ""}}}, result: 2003/8040}
      - {with: {chg: {postal_info: {pc: ""}}}, result: 2003/8041}
      - {with: {chg: {postal_info: {cc: ""}}}, result: [2003/8042, 2001/4003]}
      - {with: {chg: {postal_info: {cc: XX}}}, result: 2004/8048}
      - {with: {chg: {postal_info: {sp: XX}}}, result: 2004/8049}
  - title: The guidelines give 8065 no format
    contact.update: {id: "{{ contact }}", chg: {postal_info: {like: "{{ postal }}", pc: ABCDE}}}
    expect: {result: [2004/8065, 1000]}
    should: {result: 2004/8065}
