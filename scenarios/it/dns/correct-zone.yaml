title: A correct zone passes without a warning
covers: [guidelines 3.1.2.5, guidelines 3.1.2.6, guidelines 6.7.2]
steps:
  - use: domain-request
  - vars: {name: "{{ new_domain() }}"}
    cases:
      - title: Six nameservers
        vars:
          ns: [a.example.net, b.example.net, c.example.net, d.example.net, e.example.net, f.example.net]
          servers: [{name: f.example.net}, {name: e.example.net}, {name: d.example.net}, {name: c.example.net}, {name: b.example.net}, {name: a.example.net}]
      - title: Glue of both kinds
        vars:
          ns: [{name: "ns1.{{ name }}", addr: [192.0.2.1, "2001:db8::1"]}, {name: "ns2.{{ name }}", addr: 192.0.2.2}]
          servers: [{name: "ns1.{{ name }}"}, {name: "ns2.{{ name }}"}]
      - title: Records in another order and case
        vars:
          ns: [ns1.example.net, ns2.example.net]
          servers:
            - {name: ns1.example.net, mx: [a.example.org, b.example.org]}
            - {name: ns2.example.net, mx: [B.example.org, a.example.org], ns: [NS2.example.net, ns1.example.net]}
    steps:
      - registry.describe_zone: {domain: "{{ name }}", servers: "{{ servers }}"}
      - domain.create: {like: "{{ request }}", name: "{{ name }}", ns: "{{ ns }}"}
      - poll.find: {message: DNS check ended successfully, about: "{{ name }}", timeout: 30s}
        expect: {statuses: [ok], xpath: {//extdom:chgStatusMsgData/extdom:name: "{{ name }}"}}
      - {domain.info: {name: "{{ name }}"}, expect: {statuses: [ok]}}
