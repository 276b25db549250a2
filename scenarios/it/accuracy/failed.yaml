version: 1
title: When the registry concludes that the data are wrong, the domains are held at once and the registrant is told
covers: [guidelines 3.8.3.4]
steps:
  - use: under-accuracy
  - registry.end_accuracy: {contact: "{{ registrant }}", outcome: failed}
  - for_each: "{{ domains }}"
    domain.info: {name: "{{ item }}"}
    expect: {statuses: [inactive, serverHold]}
  - registry.advance_clock: {to: "{{ started | shift('76d') }}"}
  - registry.notices: {contact: "{{ registrant }}"}
    expect:
      xpath:
        "//notices[code > 10500]/code": {in_order: [10529, 10533]}
        "//notices[code = 10533]/facts": {contains: "{{ domains }}"}
  - registry.advance_clock: {to: "{{ expires | shift('1d') }}"}
  - for_each: "{{ domains }}"
    domain.info: {name: "{{ item }}"}
    expect: {statuses: [pendingDelete, "rgp:pendingDelete"]}
