version: 1
title: In redemption only two constraints can be set, and clientUpdateProhibited stands in the way of a restore
covers: [guidelines 3.2.2.1, guidelines 3.7.4, guidelines 3.7.4.1]
steps:
  - use: settled-domain
  - domain.delete: {name: "{{ domain }}"}
  - for_each: [clientDeleteProhibited, clientHold]
    domain.update: {name: "{{ domain }}", add: {status: "{{ item }}"}}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    expect: {result: [2304/9064, 2304/9066]}
  - domain.update: {name: "{{ domain }}", add: {status: [clientTransferProhibited, clientUpdateProhibited]}}
    expect: {statuses: [pendingDelete, redemptionPeriod, clientTransferProhibited, clientUpdateProhibited]}
  - domain.restore: {name: "{{ domain }}"}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    expect: {result: 2304/9026}
  - domain.update: {name: "{{ domain }}", rem: {status: clientUpdateProhibited}}
  # 3.7.4.4 gives back the statuses from before the deletion, which may be read to drop a later constraint.
  - domain.restore: {name: "{{ domain }}"}
    expect: {statuses: {any_of: ["{{ undelegated + ['clientTransferProhibited'] }}", "{{ resting }}"]}}
    should: {statuses: {has: [clientTransferProhibited]}}
