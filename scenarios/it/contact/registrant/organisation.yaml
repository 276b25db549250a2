title: A natural person's organisation is their name, and any other should hold more than punctuation
covers: [guidelines 3.1.1.2, guidelines 3.1.1.5, server design 8.1.1.2]
vars: {name: "{{ policy.samples.person.postal_info.name }}"}
steps:
  - use: foreign-samples
  - vars: {id: "{{ new_id() }}"}
    cases:
      - vars: {org: ~}
      - vars: {org: ""}
      - vars: {org: "{{ name }}"}
    steps:
      - contact.create: {like: "{{ policy.samples.person }}", id: "{{ id }}", postal_info: {org: "{{ org }}"}}
      - contact.info: {id: "{{ id }}"}
        expect: {xpath: {//contact:name: "{{ name }}", //contact:org: "{{ name }}"}}
  - contact.create: {like: "{{ policy.samples.person }}", id: "{{ new_id() }}", postal_info: {org: Officine Esempio S.r.l.}}
    expect: {result: 2306/8057}
  # Server design 8.1.1.2 has these two rules; the guidelines keep their reason but list neither.
  - title: An Italian organisation has a letter
    contact.create: {like: "{{ policy.samples.company }}", id: "{{ new_id() }}"}
    cases:
      - {with: {postal_info: {org: "12345"}}, result: [2005/8070, 1000], should: {result: 2005/8070}}
      - {with: {postal_info: {org: "..."}}, result: [2005/8070, 1000], should: {result: 2005/8070}}
      - {with: {postal_info: {org: 1234A}}, result: 1000}
  - title: A foreign one has a letter or a digit
    contact.create: {like: "{{ foreign_company }}", id: "{{ new_id() }}"}
    cases:
      - {with: {postal_info: {org: "..."}}, result: [2005/8070, 1000], should: {result: 2005/8070}}
      - {with: {postal_info: {org: "12345"}}, result: 1000}
