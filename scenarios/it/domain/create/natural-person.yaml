title: A natural person is their own admin, and may hold a domain without consenting to publication
covers: [guidelines 3.1.2.1, guidelines 3.1.2.2]
vars: {name: "{{ new_domain() }}"}
steps:
  - use: domain-request
  - {use: registrant, into: person, with: {sample: person, consent: false}}
  - domain.create: {like: "{{ request }}", name: "{{ name }}", registrant: "{{ person.registrant }}"}
    expect: {result: 2308/8029}
    unchanged: {domain.check: {name: "{{ name }}"}}
  - domain.create: {like: "{{ request }}", name: "{{ name }}", registrant: "{{ person.registrant }}", admin: "{{ person.registrant | lower }}"}
  - {use: first-check-over, with: {domain: "{{ name }}"}}
  - domain.update: {name: "{{ name }}", add: {admin: "{{ contact }}"}, rem: {admin: "{{ person.registrant }}"}}
    expect: {result: 2308/8029}
    unchanged: {domain.info: {name: "{{ name }}"}}
  - title: A sole trader may also withhold consent, and may name another admin
    vars: {trader: "{{ new_id() }}"}
    steps:
      - contact.create: {like: "{{ policy.samples.company }}", id: "{{ trader }}", registrant: {entity_type: 3}, consent: false}
      - domain.create: {like: "{{ request }}", name: "{{ new_domain() }}", registrant: "{{ trader }}"}
