title: A contact identifier has letters, digits and hyphens, does not start with DUP, and is unique whatever its case
covers: [guidelines 3.1.1.1, guidelines 3.1.1.2]
sessions: [main, other]
vars: {id: "{{ new_id() }}"}
steps:
  - contact.create: {like: "{{ policy.samples.contact }}"}
    cases:
      - {with: {id: "{{ id }}_1"}, result: 2005/8001}
      - {with: {id: "{{ id }}.1"}, result: 2005/8001}
      - {with: {id: "{{ id }} 1"}, result: 2005/8001}
      - {with: {id: "{{ id }}è"}, result: 2005/8001}
      - {with: {id: "{{ id }}12345"}, result: [2005/8001, 2001/4003]}
      - {with: {id: "DUP{{ new_digits(9) }}"}, result: 2306/8002}
      - {with: {id: "DUP{{ id }}"}, result: 2306/8002}
      - {with: {id: "dup{{ id }}"}, result: 2306/8002}
      - {with: {id: "{{ id }}-DUP"}, result: 1000}
      - {with: {id: "DU-{{ id }}"}, result: 1000}
  - contact.create: {like: "{{ policy.samples.contact }}", id: "{{ id | lower }}"}
    expect: {xpath: {//contact:id: "{{ id }}"}}
  - contact.create: {like: "{{ policy.samples.company }}", id: "{{ id }}"}
    expect: {result: 2302/8058}
    unchanged: {as: main, contact.info: {id: "{{ id | lower }}"}}
    cases:
      - with: {id: "{{ id }}"}
      - with: {id: "{{ id | lower }}"}
      - as: other
