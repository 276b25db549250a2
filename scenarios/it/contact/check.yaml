title: A check says of up to five identifiers whether each is free, whoever sponsors it
covers: [guidelines 4.1.1, guidelines 6.11]
sessions: [main, other]
vars: {free: ["{{ new_id() }}", "{{ new_id() }}", "{{ new_id() }}"]}
steps:
  - {use: contact, into: own}
  - {use: contact, into: foreign, as: other}
  - set: {five: ["{{ free[0] }}", "{{ own.contact }}", "{{ free[1] }}", "{{ foreign.contact }}", "{{ free[2] }}"]}
  - contact.check: {id: "{{ five | map('lower') | list }}"}
    expect:
      result: 1000
      available: {"{{ five[0] }}": true, "{{ five[1] }}": false, "{{ five[2] }}": true, "{{ five[3] }}": false, "{{ five[4] }}": true}
      xpath: {//contact:cd/contact:id: "{{ five }}"}
  - contact.check: {id: "{{ five + [new_id()] }}"}
    expect: {result: 2004/8021}
