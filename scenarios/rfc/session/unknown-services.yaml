title: A login that names a service which is not offered is refused
covers: [RFC 5730 2.9.1.1, RFC 5730 3]
applies_if: policy.login.enforces_services
sessions:
  main: {login: manual}
steps:
  - login: {objects: ["{{ ns.domain }}", "urn:example:params:xml:ns:widget-1.0"]}
    verifies: epp/login-services
    expect: {result: [2307, 2102, 2004, 2306]}
  - connect: {}
  - login: {extensions: ["urn:example:params:xml:ns:gadget-1.0"]}
    expect: {result: [2103, 2307, 2102, 2004, 2306]}
