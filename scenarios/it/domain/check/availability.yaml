title: A check says of up to five names whether each is free, and why not
covers: [guidelines 4.2.1, guidelines 6.11]
sessions: [owner, other]
vars: {free: ["{{ new_domain() }}", "{{ new_domain() }}", "{{ new_domain() }}", "{{ new_domain() }}"]}
steps:
  - use: domain
  - domain.check: {name: "{{ free[:2] + [domain] + free[2:] }}"}
    expect:
      result: 1000
      available: {"{{ free[0] }}": true, "{{ free[1] }}": true, "{{ domain }}": false, "{{ free[2] }}": true, "{{ free[3] }}": true}
      xpath:
        //domain:cd: {count: 5}
        //domain:reason: {count: 1}
        "//domain:cd[domain:name='{{ domain }}']/domain:reason": Domain is registered
    cases:
      - {as: owner, expect: {golden: five-names}}
      - as: other
  - domain.check: {name: "{{ free + [domain, new_domain()] }}"}
    expect: {result: 2004/9050}
  - title: Capitals do not make a name another
    domain.check: {name: "{{ domain | upper }}"}
    expect: {any_of: [{result: 1000, available: {"{{ domain }}": false}}, {result: 2005/9007}]}
