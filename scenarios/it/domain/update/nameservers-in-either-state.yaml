version: 1
title: Delegated or not, a domain's new nameservers obey the rules of a registration and are checked at once
# Needs no control: two valid hosts are a whole list in dnsHold, and an addition to the list otherwise.
covers: [guidelines 3.2.2, guidelines 3.2.2.1, guidelines 3.1.2.6]
vars: {two: [ns4.example.org, ns5.example.org]}
steps:
  - use: settled-domain
  - {use: registrant, into: next}
  - vars: {inside: "ns1.{{ domain }}", more: []}
    domain.update: {name: "{{ domain }}", add: {ns: "{{ two + more }}"}}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    cases:
      - {vars: {more: [ns_6.example.org]}, result: 2005/7001}
      - {vars: {more: [ns4.example.org]}, result: 2306/9004}
      - {vars: {more: [a.example.org, b.example.org, c.example.org, d.example.org, e.example.org]}, result: 2308/9006}
      - {vars: {more: ["{{ inside }}"]}, result: [2308/9048, 2308/7005]}
      - {vars: {more: [{name: "{{ inside }}", addr: 192.0.2.300}]}, result: 2005/7003}
      - {vars: {more: [{name: "{{ inside }}", addr: "2001:db8::1"}]}, result: [2308/7007, 2308/7005]}
      - {vars: {more: [{name: "{{ inside }}", addr: 192.0.2.1}, {name: "ns2.{{ domain }}", addr: 192.0.2.1}]}, result: 2306/7002}
      - {with: {add: {status: clientDeleteProhibited}}, result: 2308/9041}
      - {with: {chg: {registrant: "{{ next.registrant }}", auth_info: "{{ new_auth_info() }}"}}, result: 2308/9041}
      - {title: A fault in another field refuses the hosts too, with: {add: {tech: "{{ new_id() }}"}}, result: 2004/9003}
  - domain.update: {name: "{{ domain }}", add: {ns: "{{ two }}"}}
    expect: {result: [1000, 1001]}
  - {use: first-check-over, with: {domain: "{{ domain }}"}}
  - domain.info: {name: "{{ domain }}"}
    expect: {xpath: {//domain:hostName: {includes: "{{ two }}"}}}
