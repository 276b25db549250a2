title: On a delegated domain, add and rem are relative to the validated nameservers
covers: [guidelines 3.2.2, guidelines 3.2.2.1, guidelines 3.2.2.2, guidelines 3.2.2.3]
vars:
  name: "{{ new_domain() }}"
  inside: "ns1.{{ name }}"
  more: [ns3.example.org, ns4.example.org, ns5.example.org, ns6.example.org]
steps:
  - {use: delegated-domain, with: {name: "{{ name }}", ns: [{name: "{{ inside }}", addr: 192.0.2.1}, ns2.example.net]}}
  - domain.update: {name: "{{ name }}"}
    unchanged: {domain.info: {name: "{{ name }}"}}
    cases:
      - {with: {add: {ns: NS2.example.net}}, result: 2308/9034}
      - {with: {add: {ns: {name: "{{ inside }}", addr: 192.0.2.9}}}, result: 2308/9034}
      - {with: {rem: {ns: ns9.example.net}}, result: [2308/9035, 2004/7004]}
      - {with: {rem: {ns: ns2.example.net}}, result: 2308/9005}
      - {with: {rem: {ns: ["{{ inside }}", ns2.example.net]}}, result: [2308/9005, 2308/9074]}
      - {with: {add: {ns: "{{ more + ['ns7.example.org'] }}"}}, result: 2308/9006}
      - {with: {add: {ns: [ns3.example.org, ns3.example.org]}}, result: 2306/9004}
      - {with: {add: {ns: "{{ more }}"}, rem: {ns: [ns2.example.net, ns2.example.net]}}, result: [2306/9004, 2308/9035]}
      - {with: {add: {ns: ns_3.example.org}}, result: 2005/7001}
      # Appendix D gives 9086 for a create only.
      - {with: {add: {host_obj: ns3.example.org}}, result: 2xxx, should: {result: 2102/9086}}
      - {with: {rem: {host_obj: ns2.example.net}}, result: 2xxx, should: {result: 2102/9086}}
      - {with: {add: {ns: "ns3.{{ name }}"}}, result: [2308/9048, 2308/7005]}
      - {with: {add: {ns: {name: "ns3.{{ name }}", addr: 192.0.2.1}}}, result: 2306/7008}
      - {with: {add: {ns: {name: "ns3.{{ name }}", addr: 192.0.2.300}}}, result: 2005/7003}
      - {with: {add: {ns: {name: "ns3.{{ name }}", addr: "2001:db8::3"}}}, result: [2308/7007, 2308/7005]}
      - {with: {add: {ns: {name: "ns3.{{ name }}", addr: [192.0.2.3, "2001:db8::3", "2001:db8::4"]}}}, result: 2308/7006}
      - {with: {add: {ns: [{name: "ns3.{{ name }}", addr: 192.0.2.3}, {name: "ns4.{{ name }}", addr: 192.0.2.3}]}}, result: 2306/7002}
  - cases:
      - title: New glue, by removing the host and adding it again
        vars:
          add: {ns: {name: "{{ inside }}", addr: 192.0.2.2}}
          rem: {ns: "{{ inside }}"}
          hosts: ["{{ inside }}", ns2.example.net]
      - title: The address of a host that is removed is free
        vars:
          add: {ns: {name: "new.{{ name }}", addr: 192.0.2.2}}
          rem: {ns: "{{ inside | upper }}"}
          hosts: ["new.{{ name }}", ns2.example.net]
      - title: Up to six
        vars: {add: {ns: "{{ more }}"}, rem: ~, hosts: "{{ more + ['new.' ~ name, 'ns2.example.net'] }}"}
      - title: Down to two
        vars: {add: ~, rem: {ns: "{{ more }}"}, hosts: ["new.{{ name }}", ns2.example.net]}
    steps:
      - domain.update: {name: "{{ name }}", add: "{{ add }}", rem: "{{ rem }}"}
        expect:
          result: [1000, 1001]
          xpath: {//extdom:chgStatusMsgData/extdom:name: "{{ name }}", //extdom:targetStatus/*/@s: pendingUpdate}
      - domain.info: {name: "{{ name }}"}
        wait: 30s
        expect: {statuses: [ok], xpath: {//domain:hostName: "{{ hosts }}", //domain:hostAddr: 192.0.2.2}}
