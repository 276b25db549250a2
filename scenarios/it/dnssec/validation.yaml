title: DS records are published only after the DNS check, and info shows those that wait
covers: [guidelines 5.6, guidelines 5.9, guidelines 6.7.2]
sessions: {main: {account: {dnssec: true}}}
vars: {name: "{{ new_domain() }}", hosts: [ns1.example.net, ns2.example.net]}
steps:
  - use: ds-records
  - registry.set_dns: {domain: "{{ name }}", verdict: pending}
  - {use: domain, with: {name: "{{ name }}", ns: "{{ hosts }}", dnssec: {ds: "{{ ds[0] }}"}}}
  - domain.info: {name: "{{ name }}"}
    expect:
      golden: waiting
      statuses: [inactive, dnsHold]
      xpath: {//secDNS:infData: {exists: false}, //extsecDNS:dsOrKeysToValidate//secDNS:keyTag: 11111}
  - registry.set_dns: {domain: "{{ name }}", verdict: pass}
  - domain.info: {name: "{{ name }}"}
    wait: 30s
    expect:
      statuses: [ok]
      xpath: {//secDNS:infData//secDNS:keyTag: 11111, //extsecDNS:infDsOrKeyToValidateData: {exists: false}}
  - cases:
      - {title: A second record, vars: {change: {add: {ds: "{{ ds[1] }}"}}, before: [11111], after: [11111, 22222]}}
      - title: One for another
        vars: {change: {rem: {ds: "{{ ds[0] }}"}, add: {ds: "{{ ds[2] }}"}}, before: [11111, 22222], after: [22222, 33333]}
      - {title: One fewer, vars: {change: {rem: {ds: "{{ ds[1] }}"}}, before: [22222, 33333], after: [33333]}}
      - {title: All for two others, vars: {change: {rem: {all: true}, add: {ds: "{{ ds[:2] }}"}}, before: [33333], after: [11111, 22222]}}
      - {title: None, vars: {change: {rem: {all: true}}, before: [11111, 22222], after: []}}
      - {title: A first record, vars: {change: {add: {ds: "{{ ds[2] }}"}}, before: [], after: [33333]}}
    steps:
      - registry.set_dns: {domain: "{{ name }}", verdict: pending}
      - domain.update: {name: "{{ name }}", dnssec: "{{ change }}"}
        expect: {result: [1000, 1001]}
      - poll.find: {message: pendingUpdate is started, about: "{{ name }}"}
        expect: {statuses: [pendingUpdate]}
      - domain.info: {name: "{{ name }}"}
        expect:
          statuses: [pendingUpdate]
          xpath:
            //secDNS:infData//secDNS:keyTag: "{{ before }}"
            //extsecDNS:dsOrKeysToValidate//secDNS:keyTag: "{{ after }}"
            //extsecDNS:remAll: {exists: "{{ after == [] }}"}
            //extdom:nsToValidate: {exists: false}
      - registry.set_dns: {domain: "{{ name }}", verdict: pass}
      - domain.info: {name: "{{ name }}"}
        wait: 30s
        expect:
          statuses: [ok]
          xpath:
            //secDNS:keyTag: "{{ after }}"
            //extsecDNS:infDsOrKeyToValidateData: {exists: false}
            //domain:hostName: "{{ hosts }}"
