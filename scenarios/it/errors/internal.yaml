title: A command that fails inside the registry changes nothing, and can be sent again
covers: [guidelines 6, guidelines 9]
sessions: [main, other]
steps:
  - use: domain-request
  - {as: other, contact.check: {id: "{{ contact }}"}}
  - cases:
      - vars: {error: database, refusal: 2400/4000}
      - vars: {error: concurrency, refusal: 2400/4001}
      - vars: {error: internal, refusal: 2400/4017}
    vars: {name: "{{ new_domain() }}"}
    steps:
      - credit: {}
        capture: {before: //extepp:credit}
      - registry.inject_error: {registrar: "{{ main.id }}", error: "{{ error }}", times: 2}
      - {as: other, contact.check: {id: "{{ contact }}"}}
      - repeat: 2
        domain.create: {like: "{{ request }}", name: "{{ name }}"}
        expect: {result: "{{ refusal }}"}
      - domain.check: {name: "{{ name }}"}
        expect: {available: {"{{ name }}": true}}
      - credit: {}
        expect: {credit: "{{ before }}"}
      - domain.create: {like: "{{ request }}", name: "{{ name }}"}
