title: Glue matches the zone's address records, and every address of a nameserver serves the same zone
covers: [guidelines 3.1.2.6]
steps:
  - use: domain-request
  - vars: {name: "{{ new_domain() }}", host: "ns1.{{ name }}", in_zone: [192.0.2.1, "2001:db8::1"], over_ipv6: {}}
    use: dns-test-objects
    with:
      request: "{{ request }}"
      name: "{{ name }}"
      ns: [{name: "{{ host }}", addr: [192.0.2.1, "2001:db8::1"]}, ns2.example.net]
      servers:
        - {name: "{{ host }}", addresses: [192.0.2.1], hosts: {"{{ host }}": "{{ in_zone }}"}}
        - {like: "{{ over_ipv6 }}", name: "{{ host }}", addresses: ["2001:db8::1"], hosts: {"{{ host }}": "{{ in_zone }}"}}
        - {name: ns2.example.net, hosts: {"{{ host }}": "{{ in_zone }}"}}
    cases:
      - {vars: {in_zone: [192.0.2.9, "2001:db8::1"]}, with: {test: IPCompareTest}, verifies: dns/IPCompareTest}
      - {vars: {in_zone: [192.0.2.1, "2001:db8::9"]}, with: {test: IPCompareTest, named: false}}
      - {vars: {in_zone: [192.0.2.1]}, with: {test: IPCompareTest, named: false}}
      - {vars: {over_ipv6: {serial: 2}}, with: {test: IPSoaTest, alias: IPSOATest, culprit: ns1, may_warn: true}, verifies: dns/IPSoaTest}
      - {vars: {over_ipv6: {authoritative: false}}, with: {test: IPSoaTest, alias: IPSOATest, culprit: ns1}}
      - {vars: {over_ipv6: {silent: [all]}}, with: {test: IPSoaTest, alias: IPSOATest, culprit: ns1}}
