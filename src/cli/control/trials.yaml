# A scenario for each control action, which looks for its effect over EPP where EPP can show it. One that relies on
# another action stands after it, and is left untried if that has failed.
provision_registrar:
  sessions: {main: {account: {own: true}, login: manual}}
  steps:
    - {login: {}, expect: {result: 1000}}
remove_registrar:
  sessions: {main: {login: manual}}
  steps:
    - registry.remove_registrar: {registrar: "{{ me.id }}"}
    # A refused login would be taken for a danger to the account. Its id is free only if it is gone.
    - registry.provision_registrar: {id: "{{ me.id }}", password: "{{ new_password() }}"}
update_registrar:
  sessions: {main: {login: manual}}
  steps:
    - registry.update_registrar: {registrar: "{{ me.id }}", state: disabled}
    - {login: {}, expect: {result: [2xxx, closed]}}
clock:
  steps:
    - {hello: {}, capture: {greeted: //epp:svDate}}
    - registry.clock: {}
      expect: {xpath: {//now: "{{ {'from': greeted, 'within': '2min'} if 'T' in greeted else {'exists': true} }}"}}
advance_clock:
  steps:
    - {registry.advance_clock: 1s, capture: {before: //now}}
    - {registry.advance_clock: 10min, expect: {xpath: {//now: {from: "{{ before }}", plus: 10min, within: 2min}}}}
    - {hello: {}, capture: {greeted: //epp:svDate}}
    - when: "'T' in greeted"
      hello: {}
      expect: {result: greeting, xpath: {//epp:svDate: {from: "{{ before }}", plus: 10min, within: 2min}}}
set_policy:
  steps:
    - {registry.set_policy: {values: {max_check: 1}}, expect: {xpath: {//previous/max_check: {exists: true}}}}
    - {domain.check: {name: ["{{ new_domain() }}", "{{ new_domain() }}"]}, expect: {result: 2xxx}}
inject_error:
  steps:
    - domain.check: {name: "{{ new_domain() }}"}
    - registry.inject_error: {registrar: "{{ me.id }}", error: database}
    - {domain.check: {name: "{{ new_domain() }}"}, expect: {result: 2400}}
    - domain.check: {name: "{{ new_domain() }}"}
queue_message:
  vars: {text: "Trial {{ new_label() }}"}
  steps:
    - registry.queue_message: {registrar: "{{ me.id }}", text: "{{ text }}"}
    - poll.find: "{{ text }}"
ledger:
  steps:
    - use: domain
    - registry.ledger: {registrar: "{{ me.id }}"}
      expect: {xpath: {/result/credit: {exists: true}, "//entries[domain='{{ domain }}'][kind='debit']/operation": create}}
set_credit:
  steps:
    - registry.set_credit: {registrar: "{{ me.id }}", amount: "1234.50"}
    - {registry.ledger: {registrar: "{{ me.id }}"}, expect: {xpath: {/result/credit: "1234.50"}}}
use_quota:
  profile: it
  requires: [{that: not limits.lifted, why: the target's quotas are lifted}]
  steps:
    - registry.use_quota: {registrar: "{{ me.id }}", quota: checks, count: 100000000}
    - {domain.check: {name: "{{ new_domain() }}"}, expect: {result: 2xxx}}
set_statuses:
  steps:
    - use: domain
    - registry.set_statuses: {domain: "{{ domain }}", add: [serverDeleteProhibited]}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [serverDeleteProhibited]}}}
    - registry.set_statuses: {domain: "{{ domain }}", remove: [serverDeleteProhibited]}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {lacks: [serverDeleteProhibited]}}}
lock:
  steps:
    - use: domain
    - registry.lock: {domain: "{{ domain }}", by: server}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [serverUpdateProhibited, serverDeleteProhibited, serverTransferProhibited]}}}
unlock:
  steps:
    - use: domain
    - registry.lock: {domain: "{{ domain }}", by: server}
    - registry.unlock: {domain: "{{ domain }}", by: server}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {lacks: [serverUpdateProhibited, serverDeleteProhibited, serverTransferProhibited]}}}
hold:
  steps:
    - use: domain
    - registry.hold: {domain: "{{ domain }}", by: server}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [serverHold]}}}
release:
  steps:
    - use: domain
    - registry.hold: {domain: "{{ domain }}", by: server}
    - registry.release: {domain: "{{ domain }}", by: server}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {lacks: [serverHold]}}}
delete_domain:
  steps:
    - use: domain
    - registry.delete_domain: {domain: "{{ domain }}"}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [pendingDelete]}}}
reserve:
  vars: {domain: "{{ new_domain() }}"}
  steps:
    - registry.reserve: {domain: "{{ domain }}", kind: reserved}
    - {domain.check: {name: "{{ domain }}"}, expect: {available: {"{{ domain }}": false}}}
stage_drop:
  vars: {domain: "{{ new_domain() }}"}
  steps:
    - registry.stage_drop: {domains: ["{{ domain }}"], at: "{{ now | shift('1d') }}"}
    - {domain.check: {name: "{{ domain }}"}, expect: {available: {"{{ domain }}": false}}}
zone:
  steps:
    - use: domain
    - domain.update: {name: "{{ domain }}", add: {status: clientHold}}
    - {registry.zone: {domain: "{{ domain }}"}, expect: {xpath: {//delegations: {exists: false}}}}
    - domain.update: {name: "{{ domain }}", rem: {status: clientHold}}
    - {domain.info: {name: "{{ domain }}"}, capture: {hosts: [nameservers]}}
    - {registry.zone: {domain: "{{ domain }}"}, expect: {xpath: {//delegations/ns/name: "{{ hosts }}"}}}
stop_node:
  steps:
    - node: 2
    - registry.stop_node: {node: 2}
    - {connect: {}, expect: {result: closed}}
  cleanup:
    - registry.start_node: {node: 2}
start_node:
  steps:
    - node: 2
    - registry.stop_node: {node: 2}
    - registry.start_node: {node: 2}
    - {connect: {}, expect: {result: greeting}}
set_dns:
  profile: it
  vars: {domain: "{{ new_domain() }}"}
  steps:
    - registry.set_dns: {domain: "{{ domain }}", verdict: fail}
    - {use: domain, with: {name: "{{ domain }}"}}
    - poll.find: {message: DNS check ended unsuccessfully, about: "{{ domain }}"}
    - registry.set_dns: {domain: "{{ domain }}", verdict: pass}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: [ok]}}
describe_zone:
  profile: it
  vars: {domain: "{{ new_domain() }}"}
  steps:
    - registry.describe_zone: {domain: "{{ domain }}", servers: [{name: ns1.example.net, mx: []}, {name: ns2.example.net, mx: []}]}
    - {use: domain, with: {name: "{{ domain }}", ns: [ns1.example.net, ns2.example.net]}}
    - poll.find: {message: DNS check ended successfully with warning, about: "{{ domain }}"}
revoke:
  profile: it
  steps:
    - use: domain
    - registry.revoke: {domain: "{{ domain }}"}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [revoked]}}}
challenge:
  profile: it
  steps:
    - use: domain
    - registry.challenge: {domain: "{{ domain }}"}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [challenged]}}}
end_challenge:
  profile: it
  steps:
    - use: domain
    - registry.challenge: {domain: "{{ domain }}"}
    - registry.end_challenge: {domain: "{{ domain }}", outcome: upheld}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [toBeReassigned]}}}
reassign:
  profile: it
  steps:
    - use: domain
    - use: registrant
    - registry.challenge: {domain: "{{ domain }}"}
    - registry.end_challenge: {domain: "{{ domain }}", outcome: upheld}
    - registry.reassign:
        {domain: "{{ domain }}", registrar: "{{ me.id }}", registrant: "{{ registrant }}", ns: [{name: ns1.example.net}, {name: ns2.example.net}]}
    - {domain.info: {name: "{{ domain }}"}, expect: {registrant: "{{ registrant }}"}}
assign_reserved:
  profile: it
  vars: {domain: "{{ new_domain() }}"}
  steps:
    - use: registrant
    - registry.reserve: {domain: "{{ domain }}", kind: reserved}
    - registry.assign_reserved:
        {domain: "{{ domain }}", registrar: "{{ me.id }}", registrant: "{{ registrant }}", ns: [{name: ns1.example.net}, {name: ns2.example.net}]}
    - {domain.info: {name: "{{ domain }}"}, expect: {registrant: "{{ registrant }}"}}
start_bulk_transfer:
  profile: it
  sessions: [losing, gaining]
  steps:
    - use: settled-domain
    - registry.start_bulk_transfer: {from: "{{ losing.id }}", to: "{{ gaining.id }}", domains: ["{{ domain }}"]}
      capture: {bulk: //id}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [bulk]}}}
end_bulk_transfer:
  profile: it
  sessions: [losing, gaining]
  steps:
    - use: settled-domain
    - registry.start_bulk_transfer: {from: "{{ losing.id }}", to: "{{ gaining.id }}", domains: ["{{ domain }}"]}
      capture: {bulk: //id}
    - registry.end_bulk_transfer: {id: "{{ bulk }}", outcome: completed}
    - {as: gaining, domain.info: {name: "{{ domain }}"}, expect: {sponsor: gaining}}
request_bulk_transfer:
  profile: it
  sessions: [losing, gaining]
  steps:
    - use: settled-domain
    - registry.request_bulk_transfer: {from: "{{ losing.id }}", to: "{{ gaining.id }}", domains: ["{{ domain }}"]}
      capture: {bulk: //id}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {lacks: [bulk]}}}
answer_bulk_transfer:
  profile: it
  sessions: [losing, gaining]
  steps:
    - use: settled-domain
    - registry.request_bulk_transfer: {from: "{{ losing.id }}", to: "{{ gaining.id }}", domains: ["{{ domain }}"]}
      capture: {bulk: //id}
    - registry.answer_bulk_transfer: {id: "{{ bulk }}", outcome: accepted}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [bulk]}}}
start_verification:
  profile: it
  steps:
    - use: domain
    - {registry.start_verification: {domain: "{{ domain }}", kind: document}, expect: {xpath: {//deadline: {at_least: "{{ now }}"}}}}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [serverUpdateProhibited]}}}
end_verification:
  profile: it
  steps:
    - use: domain
    - registry.start_verification: {domain: "{{ domain }}", kind: document}
    - registry.end_verification: {domain: "{{ domain }}", outcome: confirmed}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {lacks: [serverUpdateProhibited]}}}
reject_request:
  profile: it
  steps:
    - use: domain
    - registry.reject_request: {kind: registrant_data, domain: "{{ domain }}", reason: Trial}
    - {registry.notices: {domain: "{{ domain }}"}, expect: {xpath: {//notices/code: {includes: [request_rejected]}}}}
change_contact:
  profile: it
  steps:
    - use: registrant
    - registry.change_contact: {contact: "{{ registrant }}", requested_by: registry, changes: {email: changed@example.com}}
    - {contact.info: {id: "{{ registrant }}"}, expect: {email: changed@example.com}}
start_accuracy:
  profile: it
  steps:
    - use: domain
    - registry.start_accuracy: {contact: "{{ registrant }}"}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [serverUpdateProhibited]}}}
end_accuracy:
  profile: it
  steps:
    - use: domain
    - registry.start_accuracy: {contact: "{{ registrant }}"}
    - registry.end_accuracy: {contact: "{{ registrant }}", outcome: corrected}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {lacks: [serverUpdateProhibited]}}}
mark_migrated:
  profile: it
  steps:
    - use: registrant
    - registry.mark_migrated: {contact: "{{ registrant }}", missing: [email]}
    - {use: create-answers, with: {domain: "{{ new_domain() }}", registrant: "{{ registrant }}", result: 2xxx}}
submit_form:
  profile: it
  steps:
    - use: old-handles
    - {contact.check: {id: "{{ known_person }}"}, expect: {available: {"{{ known_person }}": false}}}
notices:
  profile: it
  steps:
    - use: domain
    - {registry.notices: {domain: "{{ domain }}"}, expect: {xpath: {//notices/contact: {equals: "{{ registrant }}"}}}}
add_school:
  profile: it
  sessions: {main: {account: {edu: true}}}
  steps:
    - use: school
    - {contact.create: {like: "{{ school }}", id: "{{ new_id() }}"}, expect: {result: 1000}}
add_public_body:
  profile: it
  sessions: {main: {account: {gov: true}}}
  steps:
    - use: public-body
    - {contact.create: {like: "{{ body }}", id: "{{ new_id() }}"}, expect: {result: 1000}}
add_validation_code:
  profile: it
  sessions: {main: {account: {gov: true}}}
  steps:
    - use: gov-registrant
    - {domain.create: {like: "{{ request }}"}, expect: {result: [1000, 1001]}}
fill_queue:
  steps:
    - registry.fill_queue: {registrar: "{{ me.id }}", count: 3}
    - {poll: {op: req}, expect: {result: 1301, message_count: {at_least: 3}}}
set_premium:
  profile: rfc
  sessions: {main: {login: {extensions: ["{{ ns.fee }}"]}}}
  vars: {domain: "{{ new_domain() }}"}
  steps:
    - registry.set_premium: {domain: "{{ domain }}", price: 7000}
    - {domain.check: {name: "{{ domain }}", fee: {command: create}}, expect: {xpath: {//fee:fee: {at_least: 7000}}}}
set_credit_limit:
  profile: rfc
  steps:
    - registry.set_credit: {registrar: "{{ me.id }}", amount: "0"}
    - registry.set_credit_limit: {registrar: "{{ me.id }}", amount: "100000"}
    - use: domain
set_allocation_token:
  profile: rfc
  sessions: {main: {login: {extensions: ["{{ ns.allocationToken }}"]}}}
  vars: {token: "{{ new_label() }}"}
  steps:
    - use: domain
    - registry.set_allocation_token: {domain: "{{ domain }}", token: "{{ token }}"}
    - {domain.info: {name: "{{ domain }}", allocation_token: {}}, expect: {xpath: {//allocationToken:allocationToken: "{{ token }}"}}}
add_claim:
  profile: rfc
  sessions: {main: {login: {extensions: ["{{ ns.launch }}"]}}}
  vars: {domain: "{{ new_domain() }}", key: "{{ new_label() }}"}
  steps:
    - registry.add_claim: {domain: "{{ domain }}", key: "{{ key }}"}
    - {domain.check: {name: "{{ domain }}", launch: {type: trademark}}, expect: {xpath: {//launch:claimKey: "{{ key }}"}}}
issue_mark:
  profile: rfc
  steps:
    - {registry.issue_mark: {labels: ["{{ new_label() }}"]}, expect: {xpath: {//id: {exists: true}, //encoded: {exists: true}}}}
trust_marks:
  profile: rfc
  sessions: {main: {login: {extensions: ["{{ ns.launch }}"]}}}
  vars: {label: "{{ new_label() }}"}
  steps:
    - use: domain-data
    - registry.set_policy: {values: {launch_phase: sunrise, launch_applications: true}}
    - {registry.issue_mark: {labels: ["{{ label }}"]}, capture: {mark: //id, encoded: //encoded}}
    - set: {create: {like: "{{ domain_data }}", name: "{{ label }}.{{ zone }}", launch: {phase: sunrise, encoded_signed_mark: "{{ encoded }}"}}}
    - {domain.create: "{{ create }}", expect: {result: 1xxx}}
    - registry.trust_marks: {revoked: ["{{ mark }}"]}
    - {domain.create: "{{ create }}", expect: {result: 2xxx}}
set_application_status:
  profile: rfc
  sessions: {main: {login: {extensions: ["{{ ns.launch }}"]}}}
  vars: {domain: "{{ new_domain() }}"}
  steps:
    - use: domain-data
    - registry.set_policy: {values: {launch_phase: landrush, launch_applications: true}}
    - {domain.create: {like: "{{ domain_data }}", name: "{{ domain }}", launch: {phase: landrush}}, capture: {application: //launch:applicationID}}
    - registry.set_application_status: {domain: "{{ domain }}", application_id: "{{ application }}", status: allocated}
    - {domain.info: {name: "{{ domain }}"}, expect: {result: 1000}}
change_object:
  profile: rfc
  steps:
    - use: domain
    - registry.change_object: {domain: "{{ domain }}", operation: update, add: [serverHold], who: Trial}
    - {domain.info: {name: "{{ domain }}"}, expect: {statuses: {has: [serverHold]}}}
