#!/usr/bin/env bash
# Usage: tests/cluster.sh OCTAVE-COMMAND...
#
# Tries the cluster recipe of doc/guide.md on three hosts, which are network
# namespaces joined to each other and to nothing else. Needs root, and a
# checkout that the user nobody can read.
set -euo pipefail

hosts=(client node1 node2)
prefix=admm-gat-$$
folder=$(mktemp -d)
chmod 755 "$folder"

clean_up() {
  for host in "${hosts[@]}"; do
    ip netns pids "$prefix-$host" 2>/dev/null | xargs -r kill || true
    ip netns delete "$prefix-$host" 2>/dev/null || true
  done
  rm -rf "$folder" /tmp/.octave-node[12].pid /tmp/octave_error-node[12]*.log
}
trap clean_up EXIT

# Runs a command on a host, which has its own name and list of hosts.
on() {
  ip netns exec "$prefix-$1" unshare --uts sh -c \
    'hostname "$1" && mount --bind "$0/hosts" /etc/hosts && shift && exec "$@"' \
    "$folder" "$@"
}

echo "127.0.0.1 localhost" >"$folder/hosts"
for k in 0 1 2; do
  host=${hosts[k]}
  echo "10.77.0.$((k + 1)) $host" >>"$folder/hosts"
  ip netns add "$prefix-$host"
  ip -n "$prefix-$host" link set lo up
  if [ "$k" -eq 0 ]; then
    ip -n "$prefix-client" link add lan type bridge
  else
    ip -n "$prefix-client" link add "$host" type veth peer lan netns "$prefix-$host"
    ip -n "$prefix-client" link set "$host" master lan up
  fi
  ip -n "$prefix-$host" address add "10.77.0.$((k + 1))/24" dev lan
  ip -n "$prefix-$host" link set lan up
done

# A server is a fresh Octave, so it finds the project through the environment.
OCTAVE_PATH=$(printf '%s\n' "$@" | sed -n '/^--path$/{n;p}' | paste -sd:)
export OCTAVE_PATH
cd "$folder"
for host in node1 node2; do
  # The server does not run as root. Debian builds it without TLS.
  on "$host" setpriv --reuid=nobody --regid=nogroup --clear-groups \
    env HOME="$folder" /usr/libexec/octave-pserver --no-auth \
    --octave-binary="$(command -v octave-cli)"
done
sleep 3

on client timeout 120 "$@" --eval '
  pkg load parallel;
  made_up_files ([pwd(), "/"]);
  [scene, library] = deal ([pwd(), "/scene.hdr"], [pwd(), "/library.sli"]);
  [whole, info] = map_materials (scene, library);
  materials = info.materials;
  nodes = pconnect ({"node1", "node2"}, struct ("use_tls", false));
  reval ("psend (gethostname (), sockets(1))", nodes(2:3));
  printf ("Connected to %s and %s\n", precv (nodes(2)), precv (nodes(3)));
  maps = netcellfun (nodes, @(rows) map_materials (scene, library, "Rows", rows,
                                                   "Materials", materials),
                     {1:48; 49:96}, "UniformOutput", false);
  sclose (nodes);
  assert (vertcat (maps{:}), whole, 1e-6);
  disp ("The cluster gave the abundances of one call.");'
