title: A geographical name cannot be registered, but a name below it can
covers: [guidelines 2.2.1, guidelines 3.1.2.2, guidelines 4.2.1]
steps:
  - use: domain-request
  - for_each: "{{ policy.geographic_zones }}"
    vars: {name: "{{ new_domain(item) }}"}
    steps:
      # The name of a province is also too short.
      - domain.create: {like: "{{ request }}", name: "{{ item }}"}
        expect: {result: "{{ ['2303/9044', '2005/9007'] if item | length == 5 else '2303/9044' }}"}
      - domain.check: {name: ["{{ item }}", "{{ name }}"]}
        expect: {available: {"{{ item }}": false, "{{ name }}": true}}
      - domain.create: {like: "{{ request }}", name: "{{ name }}"}
        expect: {xpath: {//domain:name: "{{ name }}"}}
  - domain.check: {name: "{{ policy.geographic_zones | last }}"}
    expect: {xpath: {//domain:reason: Domain is geographic}}
