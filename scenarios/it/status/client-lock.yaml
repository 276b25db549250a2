version: 1
title: Under all three client prohibitions the registrar can only lift them
covers: [guidelines 2.3.1]
sessions: [sponsor, gaining]
steps:
  - use: settled-domain
  - set: {statuses: "{{ undelegated + ['clientUpdateProhibited', 'clientDeleteProhibited', 'clientTransferProhibited'] }}"}
  - domain.update: {name: "{{ domain }}", add: {status: [clientUpdateProhibited, clientDeleteProhibited, clientTransferProhibited]}}
    expect: {result: 1000, statuses: "{{ statuses }}", xpath: {"//extdom:chgStatusMsgData/extdom:name": "{{ domain }}"}}
  - set: {subject: {status: clientLock, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update], result: 2304/9026, constraint: clientHold}
  - use: refuses
    with: {like: "{{ subject }}", operations: [transfer], result: 2304/9022}
  - use: refuses
    with: {like: "{{ subject }}", operations: [trade], result: [2304/9022, 2304/9026]}
  - use: refuses
    with: {like: "{{ subject }}", operations: [delete], result: 2304/9024}
  - use: refuses
    with: {like: "{{ subject }}", operations: [restore], result: [2304/9022, 2304/9024, 2304/9026, 2304/9055, 2304/9056, 2304/9057]}
  - title: The registrar may lift its own constraint
    domain.update: {name: "{{ domain }}", rem: {status: [clientUpdateProhibited, clientDeleteProhibited, clientTransferProhibited]}}
  - domain.info: {name: "{{ domain }}"}
    expect: {statuses: "{{ resting }}"}
