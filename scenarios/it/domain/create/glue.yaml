title: A nameserver inside the domain has one IPv4 address and at most one IPv6, and shares neither
covers: [guidelines 3.1.2.1, guidelines 3.1.2.2, guidelines 6.11]
vars: {name: "{{ new_domain() }}"}
steps:
  - use: domain-request
  - vars: {host: "ns2.{{ name }}", addr: ~}
    domain.create:
      like: "{{ request }}"
      name: "{{ name }}"
      ns: [{name: "ns1.{{ name }}", addr: [192.0.2.1, "2001:db8::1"]}, {name: "{{ host }}", addr: "{{ addr }}"}]
    unchanged: {domain.check: {name: "{{ name }}"}}
    cases:
      - {title: No address, result: [2308/9048, 2308/7005]}
      - {vars: {host: "a.b.{{ name }}"}, result: [2308/9048, 2308/7005]}
      - {vars: {host: "NS2.{{ name | upper }}"}, result: [2308/9048, 2308/7005]}
      - {vars: {addr: "2001:db8::2"}, result: [2308/7007, 2308/7005]}
      - {vars: {addr: ["2001:db8::2", "2001:db8::3"]}, result: [2308/7007, 2308/7005, 2308/7006]}
      - {vars: {addr: [192.0.2.2, 192.0.2.3]}, result: [2308/7007, 2308/7006]}
      - {vars: {addr: [192.0.2.2, "2001:db8::2", "2001:db8::3"]}, result: 2308/7006}
      - {vars: {addr: 192.0.2.1}, result: 2306/7002}
      - {vars: {addr: [192.0.2.2, "2001:db8::1"]}, result: 2306/7002}
      - {vars: {addr: [192.0.2.2, "2001:DB8:0:0:0:0:0:1"]}, result: 2306/7002}
      - {vars: {addr: 192.0.2.256}, result: 2005/7003}
      - {vars: {addr: 192.0.2}, result: 2005/7003}
      - {vars: {addr: example.net}, result: 2005/7003}
      - {vars: {addr: [192.0.2.2, "2001:db8:::2"]}, result: 2005/7003}
      - {vars: {addr: {address: "2001:db8::2", ip: v4}}, result: [2005/7003, 2308/7007]}
      - {vars: {addr: [192.0.2.2, {address: 192.0.2.3, ip: v6}]}, result: [2005/7003, 2308/7007]}
  - title: A name that merely ends like the domain is outside it
    domain.create: {like: "{{ request }}", name: "{{ name }}", ns: ["ns1.x{{ name }}", "{{ name }}.example.net"]}
  - title: The guidelines do not say whether a host named like the domain itself is subordinate
    vars: {apex: "{{ new_domain() }}"}
    domain.create: {like: "{{ request }}", name: "{{ apex }}", ns: ["{{ apex }}", ns2.example.net]}
    should: {result: [2308/9048, 2308/7005]}
