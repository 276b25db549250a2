title: A nameserver inside an internationalised domain is written in Punycode, and needs glue
covers: [guidelines 3.1.2.1, guidelines 3.1.2.2]
vars: {name: "{{ new_label() }}è.it", host: "ns1.{{ name | punycode }}"}
steps:
  - use: domain-request
  - domain.create: {like: "{{ request }}", name: "{{ name }}"}
    cases:
      - {with: {ns: [{name: "ns1.{{ name }}", addr: 192.0.2.1}, ns2.example.net]}, result: 2005/7001}
      - {with: {ns: ["{{ host }}", ns2.example.net]}, result: [2308/9048, 2308/7005]}
      - {with: {ns: [{name: "{{ host }}", addr: 192.0.2.1}, ns2.example.net]}, result: [1000, 1001]}
  - domain.info: {name: "{{ name }}"}
    expect: {xpath: {//domain:hostName: ["{{ host }}", ns2.example.net]}}
