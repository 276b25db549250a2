title: Reserved, unassignable and geographical names are refused, and a check says why
covers: [guidelines 2.3.1, guidelines 3.1.2.2, guidelines 4.2.1]
steps:
  - use: domain-request
  - cases:
      - vars: {kind: reserved, refusal: [2302/9021, 2303/9021]}
      - vars: {kind: unassignable, refusal: 2303/9043}
      - vars: {kind: geographic, refusal: 2303/9044}
    vars: {name: "{{ new_domain() }}"}
    steps:
      - registry.reserve: {domain: "{{ name }}", kind: "{{ kind }}"}
      - domain.check: {name: "{{ name }}"}
        expect: {available: {"{{ name }}": false}, xpath: {//domain:reason: "Domain is {{ kind }}"}}
      - domain.create: {like: "{{ request }}", name: "{{ name }}"}
        expect: {result: "{{ refusal }}"}
      - registry.reserve: {domain: "{{ name }}", kind: none}
      - domain.create: {like: "{{ request }}", name: "{{ name }}"}
