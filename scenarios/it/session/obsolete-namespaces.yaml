title: A login that names obsolete namespaces is answered by a message with the right ones
covers: [guidelines 4.3.2, guidelines 6.7.1]
sessions: {main: {}, old: {registrar: main, login: manual}}
vars:
  old_extepp: http://www.nic.it/ITNIC-EPP/extepp-1.0
  old_extdom: http://www.nic.it/ITNIC-EPP/extdom-1.0
steps:
  - poll.drain: {}
  # The guidelines do not say whether such a login succeeds.
  - as: old
    login: {extensions: ["{{ old_extepp }}", "{{ ns.extcon }}", "{{ old_extdom }}", "{{ ns.rgp }}"]}
    expect: {result: [1000, 2102/4010, 2003/4012]}
  - poll.find: Wrong namespace in Login Request
    expect:
      xpath:
        //extepp:wrongNamespaceInfo: {count: 2}
        "//extepp:wrongNamespaceInfo[extepp:wrongNamespace='{{ old_extepp }}']/extepp:rightNamespace": "{{ ns.extepp }}"
        "//extepp:wrongNamespaceInfo[extepp:wrongNamespace='{{ old_extdom }}']/extepp:rightNamespace": "{{ ns.extdom }}"
  - title: A correct login gets no such message
    steps:
      - logout: {}
      - poll.none: Wrong namespace in Login Request
