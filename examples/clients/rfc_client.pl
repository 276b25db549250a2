#!/usr/bin/perl
# Works through the task sheet of the `rfc` exam with Net::EPP (Debian: libnet-epp-perl).
#
#     eppspec certify rfc -- perl rfc_client.pl
use strict;
use warnings;

use JSON::PP qw(decode_json);
use Net::EPP::Simple;
use POSIX qw(strftime);

my $RGP = 'urn:ietf:params:xml:ns:rgp-1.0';

open my $file, '<:raw', $ENV{EPP_SHEET} or die "cannot read the sheet: $!\n";
my $sheet = decode_json(do { local $/; <$file> });
my (%sessions, $last_info, $message_id);

# The sheet gives a field as one value, as a list, or not at all.
sub listed {
    my ($value) = @_;
    return ref $value eq 'ARRAY' ? @$value : defined $value ? ($value) : ();
}

sub addresses {
    return [ map { { ip => $_, version => /:/ ? 'v6' : 'v4' } } listed(@_) ];
}

# Sends a frame that Net::EPP::Simple has no method for.
sub request {
    my ($epp, $frame) = @_;
    my $response = $epp->request($frame) or die "no answer: $Net::EPP::Simple::Error\n";
    ($Net::EPP::Simple::Code, $Net::EPP::Simple::Message) = ($response->code, $response->msg);
    return $response;
}

sub log_in {
    my ($account, $fields) = @_;
    my $epp = Net::EPP::Simple->new(
        host => $ENV{EPP_HOST}, port => $ENV{EPP_PORT}, timeout => 30, load_config => 0, login => 0,
        user => $account->{id}, pass => $account->{password},
        $ENV{EPP_CA}
            ? (verify => 1, ca_file => $ENV{EPP_CA}, cert => $account->{cert}, key => $account->{key})
            : (no_ssl => 1),
    ) or die "cannot connect: $Net::EPP::Simple::Error\n";
    my $frame = $epp->_prepare_login_frame;
    if (defined $fields->{new_password}) {
        my $element = $frame->createElement('newPW');
        $element->appendText($fields->{new_password});
        $frame->getNode('login')->insertAfter($element, $frame->pw);
        $epp->{pass} = $account->{password} = $fields->{new_password};
    }
    $epp->{authenticated} = request($epp, $frame)->code == 1000;
    return $epp;
}

sub poll {
    my ($epp, $fields) = @_;
    if ($fields->{op} eq 'ack') {
        my $frame = Net::EPP::Frame::Command::Poll::Ack->new;
        $frame->setMsgID($message_id);
        return request($epp, $frame);
    }
    my ($queue) = request($epp, Net::EPP::Frame::Command::Poll::Req->new)->getElementsByLocalName('msgQ');
    $message_id = $queue && $queue->getAttribute('id');
}

sub create_contact {
    my ($epp, $fields) = @_;
    my $postal = $fields->{postal_info};
    my %address = (%$postal{qw(city sp pc cc)}, street => [ listed($postal->{street}) ]);
    $epp->create_contact({
        %$fields{qw(id voice email)},
        fax        => $fields->{fax} // '',
        authInfo   => $fields->{auth_info},
        postalInfo => { $postal->{type} => { %$postal{qw(name org)}, addr => \%address } },
    });
}

sub update_contact {
    my ($epp, $fields) = @_;
    my $frame = $epp->_generate_update_contact_frame($fields);
    # Net::EPP always writes <contact:add> and <contact:rem>, which RFC 5733 does not allow to be empty.
    $_->unbindNode for grep { !$_->hasChildNodes } map { $frame->getElementsByTagName("contact:$_") } qw(add rem);
    request($epp, $frame);
}

sub update_domain {
    my ($epp, $fields) = @_;
    my %update = (name => $fields->{name});
    for my $edit (grep { $fields->{$_} } qw(add rem)) {
        $update{$edit}{status} = [ listed($fields->{$edit}{status}) ];
        $update{$edit}{ns} = [ listed($fields->{$edit}{host_obj}) ] if $fields->{$edit}{host_obj};
    }
    $update{chg} = { registrant => $fields->{chg}{registrant}, authInfo => $fields->{chg}{auth_info} } if $fields->{chg};
    $epp->update_domain(\%update);
}

sub transfer_domain {
    my ($epp, $fields) = @_;
    my $frame = Net::EPP::Frame::Command::Transfer::Domain->new;
    $frame->setOp($fields->{op});
    $frame->setDomain($fields->{name});
    $frame->setAuthInfo($fields->{auth_info}) if $fields->{auth_info};
    request($epp, $frame);
}

sub restore_domain {
    my ($epp, $fields) = @_;
    my $frame = Net::EPP::Frame::Command::Update::Domain->new;
    $frame->setDomain($fields->{name});
    my $extension = $frame->command->insertBefore($frame->createElement('extension'), $frame->clTRID);
    my $restore = $extension->addNewChild($RGP, 'rgp:update')->addNewChild($RGP, 'rgp:restore');
    $restore->setAttribute(op => $fields->{op} // 'request');
    if ($restore->getAttribute('op') eq 'report') {
        my $now = strftime('%Y-%m-%dT%H:%M:%SZ', gmtime);
        my $report = $restore->addNewChild($RGP, 'rgp:report');
        $report->addNewChild($RGP, "rgp:$_->[0]")->appendText($_->[1]) for (
            [ preData   => 'As registered.' ],
            [ postData  => 'Unchanged.' ],
            [ delTime   => $now ],
            [ resTime   => $now ],
            [ resReason => 'Deleted by mistake.' ],
            [ statement => 'The name is not restored for our own use or sale.' ],
            [ statement => 'This report is true as far as we know.' ],
        );
    }
    request($epp, $frame);
}

# Each takes the session and the task's fields.
my %actions = (
    'hello'           => sub { $_[0]->ping or die "no greeting\n" },
    'logout'          => sub { $_[0]->logout },
    'poll'            => \&poll,
    'contact.check'   => sub { $_[0]->check_contact($_) for listed($_[1]{id}) },
    'contact.create'  => \&create_contact,
    'contact.info'    => sub { $_[0]->contact_info($_[1]{id}) },
    'contact.update'  => \&update_contact,
    'contact.delete'  => sub { $_[0]->delete_contact($_[1]{id}) },
    'host.check'      => sub { $_[0]->check_host($_) for listed($_[1]{name}) },
    'host.create'     => sub { $_[0]->create_host({ name => $_[1]{name}, addrs => addresses($_[1]{addr}) }) },
    'host.info'       => sub { $_[0]->host_info($_[1]{name}) },
    'host.delete'     => sub { $_[0]->delete_host($_[1]{name}) },
    'domain.check'    => sub { $_[0]->check_domain($_) for listed($_[1]{name}) },
    'domain.info'     => sub { $last_info = $_[0]->domain_info($_[1]{name}) },
    'domain.update'   => \&update_domain,
    'domain.transfer' => \&transfer_domain,
    'domain.restore'  => \&restore_domain,
    'domain.delete'   => sub { $_[0]->delete_domain($_[1]{name}) },
    'host.update'     => sub {
        my ($epp, $fields) = @_;
        $epp->update_host({ name => $fields->{name}, map { $_ => { addrs => addresses($fields->{$_}{addr}) } } qw(add rem) });
    },
    'domain.create' => sub {
        my ($epp, $fields) = @_;
        $epp->create_domain({
            %$fields{qw(name period registrant)},
            ns       => [ listed($fields->{host_obj}) ],
            contacts => { %$fields{qw(admin tech)} },
            authInfo => $fields->{auth_info},
        });
    },
    'domain.renew' => sub {
        my ($epp, $fields) = @_;
        $epp->renew_domain({ %$fields{qw(name period)}, cur_exp_date => substr($last_info->{exDate}, 0, 10) });
    },
);

for my $step (@{ $sheet->{steps} }) {
    for my $task (@{ $step->{tasks} }) {
        my ($who, $action, $fields) = @$task{qw(as action fields)};
        if ($action eq 'login') {
            $sessions{$who} = log_in($sheet->{accounts}{$who}, $fields);
        } else {
            ($actions{$action} // die "this client cannot do $action\n")->($sessions{$who}, $fields);
        }
        my $code = $Net::EPP::Simple::Code // 1000;
        die "step $step->{id}: $action got $code $Net::EPP::Simple::Message\n"
            if $code >= 2000 && !grep { $_ eq $code } @{ $task->{results} };
    }
}
$_->logout for values %sessions;
