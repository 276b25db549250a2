title: Only an accredited registrar may use the DNSSEC namespaces, and it names both at login
covers: [guidelines 5.4, guidelines 5.11, guidelines 7.1.2]
sessions:
  accredited: {account: {dnssec: true}, login: manual}
  ordinary: {account: {dnssec: false}, login: manual}
vars: {basic: ["{{ ns.extepp }}", "{{ ns.extcon }}", "{{ ns.extdom }}", "{{ ns.rgp }}"]}
steps:
  - use: ds-records
  - login: {extensions: "{{ basic + extra }}"}
    cases:
      - {as: ordinary, vars: {extra: ["{{ ns.secDNS }}", "{{ ns.extsecDNS }}"]}, result: 2306/10001}
      - {as: ordinary, vars: {extra: ["{{ ns.secDNS }}"]}, result: 2306/10001}
      - {as: ordinary, vars: {extra: ["{{ ns.extsecDNS }}"]}, result: 2306/10001}
      - {as: accredited, vars: {extra: ["{{ ns.secDNS }}"]}, result: 2003/4012}
      - {as: accredited, vars: {extra: ["{{ ns.extsecDNS }}"]}, result: 2003/4012}
  - title: A session opened without them cannot use them
    cases:
      - {as: ordinary, vars: {refusal: [2306/10001, 2003/4016]}}
      - {as: accredited, vars: {refusal: [2003/4016, 2003/4012]}}
    steps:
      - login: {extensions: "{{ basic }}"}
      - use: domain-request
      - set: {name: "{{ new_domain() }}"}
      - domain.create: {like: "{{ request }}", name: "{{ name }}", dnssec: {ds: "{{ ds[0] }}"}}
        expect: {result: "{{ refusal }}"}
      - domain.create: {like: "{{ request }}", name: "{{ name }}"}
      - domain.update: {name: "{{ name }}", dnssec: {add: {ds: "{{ ds[0] }}"}}}
        expect: {result: "{{ refusal }}"}
