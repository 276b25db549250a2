title: Without the validation procedure, a registrar gets neither a gov.it contact nor a gov.it name
# These need no directory, so they run on any registry.
covers: [server design 8.1.1.2, server design 8.1.2.2, server design 16.3]
sessions: {main: {account: {gov: true}}}
vars: {name: "{{ new_domain('gov.it') }}"}
steps:
  - use: domain-request
  - contact.create:
      {like: "{{ policy.samples.company }}", id: "{{ new_id() }}", registrant: {entity_type: 5}, gov: {ipa_code: "none{{ new_digits(8) }}"}}
    expect: {result: 2004/8201}
  - domain.create: {like: "{{ request }}", name: "{{ name }}"}
    unchanged: {domain.check: {name: "{{ name }}"}}
    cases:
      - {title: No code, result: [2003/9200, 2308/9202]}
      - {with: {validation_code: "V{{ new_digits(15) }}"}, result: [2004/9201, 2308/9202]}
