version: 1
title: A restore brings a deleted domain back at once, as it was
covers: [guidelines 3.7.4.2, guidelines 3.7.4.3, guidelines 3.7.4.4]
steps:
  - use: settled-domain
  - domain.delete: {name: "{{ domain }}"}
  - domain.restore: {name: "{{ domain }}"}
    expect: {result: 1000, statuses: "{{ resting }}", xpath: {"//extdom:chgStatusMsgData/extdom:name": "{{ domain }}"}}
  - domain.info: {name: "{{ domain }}"}
    expect:
      statuses: "{{ resting }}"
      xpath:
        "//domain:registrant": "{{ registrant }}"
        "//domain:contact": ["{{ admin }}", "{{ tech }}"]
        "//domain:hostName": "{{ policy.nameservers }}"
        "//domain:crDate": {from: "{{ created }}", within: 1s}
        "//domain:exDate": "{{ expires }}"
        "//domain:pw": "{{ auth_info }}"
  - title: A constraint from before the deletion comes back too
    steps:
      - domain.update: {name: "{{ domain }}", add: {status: clientTransferProhibited}}
      - domain.delete: {name: "{{ domain }}"}
      - domain.restore: {name: "{{ domain }}"}
      - domain.info: {name: "{{ domain }}"}
        expect: {statuses: "{{ undelegated + ['clientTransferProhibited'] }}"}
