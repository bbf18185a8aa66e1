version: 1
rules:
  - id: kubernetes.bootstrap-token
    name: Kubernetes bootstrap token
    pattern: '(?:kubeadm join [^\n]{0,80}--token[ =]|bootstrap-token[ =]|BOOTSTRAP_TOKEN=)(?P<secret>[a-z0-9]{6}\.[a-z0-9]{16})\b'
    confidence: high
    profile: self-identifying
    except: '0123456789'
    revoke: Delete the token with kubeadm token delete.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/kubernetes.yml
    examples:
      - 'kubeadm join control-plane:6443 --token {{loweralnum:6}}.{{loweralnum:16}}'
    negative_examples:
      - 'kubeadm join control-plane:6443 --token $JOIN_TOKEN'
