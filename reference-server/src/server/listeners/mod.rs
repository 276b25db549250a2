//! The ports that a server opens, and what is spoken on each.

mod back_office;
mod connection;
mod epp_http;
mod epp_tcp;
mod listener;
mod pace;
mod port43;
mod web;

use std::{net::SocketAddr, sync::Arc};

use tokio::{net::TcpStream, task::JoinSet};

use super::{
    Error, pki,
    service::{self, Service},
};
use crate::interceptor::{Backend, Close, Closure, Connection, Content, Reply, Request};
use crate::{registry::Endpoint, whois::Lookup};
use back_office::Site;
use listener::{Listener, Role};

/// The most that an EPP request may hold. Real ones stay under 20 KB.
const MAX_DOCUMENT_BYTES: usize = 1 << 20;

pub(super) struct Addresses {
    /// Of the main endpoint. There is at least one.
    pub nodes: Vec<SocketAddr>,
    pub control: SocketAddr,
    pub side: Option<SideAddresses>,
}

/// The listeners for drops and look-ups.
pub(super) struct SideAddresses {
    /// One for each node.
    pub drops: Vec<SocketAddr>,
    pub drop_lists: SocketAddr,
    pub whois: SocketAddr,
    pub das: SocketAddr,
}

/// Opens every port. The tasks serve them.
pub(super) fn start(service: &Arc<Service>) -> Result<(Addresses, JoinSet<()>), Error> {
    let mut listeners = Listeners {
        service,
        tasks: JoinSet::new(),
    };
    Ok((listeners.start()?, listeners.tasks))
}

struct Listeners<'a> {
    service: &'a Arc<Service>,
    tasks: JoinSet<()>,
}

impl Listeners<'_> {
    fn start(&mut self) -> Result<Addresses, Error> {
        let epp = |endpoint, node| {
            move |service, socket, peer| connection::serve(service, (endpoint, node), socket, peer)
        };
        let web = |site| move |service, socket, _| back_office::serve(service, site, socket);
        let text = |lookup| move |service, socket, _| port43::serve(service, lookup, socket);
        let nodes = (self.service.nodes.numbers())
            .map(|node| self.listen(Role::Main(node), epp(Endpoint::Main, node)))
            .collect::<Result<_, _>>()?;
        let control = self.listen(Role::Control, web(Site::Control))?;
        if !self.service.options.dialect().serves_drops_and_lookups {
            return Ok(Addresses {
                nodes,
                control,
                side: None,
            });
        }
        let side = SideAddresses {
            drops: (self.service.nodes.numbers())
                .map(|node| self.listen(Role::Drop(node), epp(Endpoint::Drop, node)))
                .collect::<Result<_, _>>()?,
            drop_lists: self.listen(Role::DropLists, web(Site::DropLists))?,
            whois: self.listen(Role::Whois, text(Lookup::Whois))?,
            das: self.listen(Role::Das, text(Lookup::Das))?,
        };
        Ok(Addresses {
            nodes,
            control,
            side: Some(side),
        })
    }

    fn listen<F: Future<Output = ()> + Send + 'static>(
        &mut self,
        role: Role,
        serve: impl Fn(Arc<Service>, TcpStream, SocketAddr) -> F + Send + 'static,
    ) -> Result<SocketAddr, Error> {
        let listener = Listener::bind(self.service.options.bind, self.service.options.port, role)?;
        let (address, service) = (listener.address, self.service.clone());
        self.tasks
            .spawn(listener.serve(move |socket, peer| serve(service.clone(), socket, peer)));
        Ok(address)
    }
}
