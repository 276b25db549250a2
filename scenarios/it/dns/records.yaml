title: The zone lists exactly the delegation's nameservers and the same mail servers everywhere, and none is an alias
covers: [guidelines 3.1.2.6]
steps:
  - use: domain-request
  - vars: {name: "{{ new_domain() }}", first: {}, second: {}}
    use: dns-test-objects
    with:
      request: "{{ request }}"
      name: "{{ name }}"
      servers: [{like: "{{ first }}", name: ns1.example.net}, {like: "{{ second }}", name: ns2.example.net}]
    cases:
      - {vars: {second: {ns: [ns2.example.net]}}, with: {test: NSCountTest, culprit: ns2}, verifies: dns/NSCountTest}
      - vars: {second: {ns: [ns1.example.net, ns2.example.net, a.example.org, b.example.org, c.example.org, d.example.org, e.example.org]}}
        with: {test: NSCountTest, culprit: ns2}
      - vars: {second: {ns: [ns1.example.net, ns3.example.net]}}
        with: {test: NSCompareTest, culprit: ns2}
        verifies: dns/NSCompareTest
      - vars: {first: {ns: [ns1.example.net, ns2.example.net, ns3.example.net]}}
        with: {test: NSCompareTest, culprit: ns1}
      - {vars: {second: {mx: [other.example.org]}}, with: {test: MXCompareTest}, verifies: dns/MXCompareTest}
  - vars: {name: "{{ new_domain() }}"}
    steps:
      - use: dns-test-objects
        verifies: dns/CNAMEHostTest
        vars: {zone_data: {master: "master.{{ name }}", mx: ["mail.{{ name }}"], aliases: ["{{ alias }}"]}}
        with:
          request: "{{ request }}"
          name: "{{ name }}"
          ns: [{name: "ns1.{{ name }}", addr: 192.0.2.1}, ns2.example.net]
          servers: [{like: "{{ zone_data }}", name: "ns1.{{ name }}"}, {like: "{{ zone_data }}", name: ns2.example.net}]
          test: CNAMEHostTest
          named: "{{ alias != name }}"
    cases:
      - vars: {alias: "{{ name }}"}
      - vars: {alias: "ns1.{{ name }}"}
      - vars: {alias: "master.{{ name }}"}
      - vars: {alias: "mail.{{ name }}"}
