title: A registered name cannot be registered again, by anyone
covers: [guidelines 3.1, guidelines 3.1.2.2]
sessions: [first, second]
steps:
  - use: settled-domain
  - {use: domain-request, into: own}
  - {use: domain-request, into: rival, as: second}
  - domain.create: {like: "{{ fields }}", name: "{{ domain }}"}
    unchanged: {as: first, domain.info: {name: "{{ domain }}"}}
    cases:
      - {as: first, vars: {fields: "{{ own.request }}"}, result: 2302/9042}
      - {as: second, vars: {fields: "{{ rival.request }}"}, result: 2302/9042}
      - {as: second, vars: {fields: "{{ rival.request }}"}, with: {name: "{{ domain | upper }}"}, result: [2302/9042, 2005/9007]}
