title: Without a real school, a registrar gets neither a school contact nor an edu.it name
# These need no directory, so they run on any registry.
covers: [server design 8.1.1.2, server design 8.1.2.2, server design 16.2]
sessions: {enabled: {account: {edu: true}}}
vars: {name: "{{ new_domain('edu.it') }}"}
steps:
  - use: domain-request
  - contact.create: {like: "{{ policy.samples.company }}", id: "{{ new_id() }}"}
    cases:
      - {with: {registrant: {school_code: X}}, result: [2005/8101, 2004/8102, 2001/4003]}
      - {with: {registrant: {school_code: ZZZZ000000}}, result: [2004/8102, 2005/8101]}
  - domain.create: {like: "{{ request }}", name: "{{ name }}"}
    expect: {result: 2308/9102}
    unchanged: {domain.check: {name: "{{ name }}"}}
