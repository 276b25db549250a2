title: Hello is answered with a greeting that lists the services, before a login and during a session
covers: [guidelines 7.3, server design 7.4]
sessions: {main: {login: manual}}
steps:
  - hello: {}
    expect:
      result: greeting
      xpath:
        //epp:svcMenu/epp:version: "1.0"
        //epp:svcMenu/epp:lang: [en, it]
        //epp:objURI: ["{{ ns.contact }}", "{{ ns.domain }}"]
        //epp:extURI: {includes: ["{{ ns.extepp }}", "{{ ns.extcon }}", "{{ ns.extdom }}", "{{ ns.rgp }}"]}
    # The data collection policy is only in the example.
    should:
      xpath:
        //epp:dcp/epp:access/epp:all: {count: 1}
        //epp:dcp//epp:purpose/epp:admin | //epp:dcp//epp:purpose/epp:prov: {count: 2}
        //epp:dcp//epp:recipient/epp:ours | //epp:dcp//epp:recipient/epp:public: {count: 2}
        //epp:dcp//epp:retention/epp:stated: {count: 1}
  - title: A greeting opens no session
    contact.check: {id: "{{ new_id() }}"}
    expect: {result: 2002/4015}
  - login: {}
  - hello: {}
    expect: {result: greeting}
  - title: Nor does it end one
    contact.check: {id: "{{ new_id() }}"}
