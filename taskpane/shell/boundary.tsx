import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { Notice, Row, Stack } from "../ui/layout.tsx";
import { messageOf } from "../message.ts";

interface Props {
  /** When this changes, the children are tried again. */
  readonly attempt: unknown;
  readonly retry: () => void;
  readonly children: ReactNode;
}

interface State {
  readonly attempt?: unknown;
  readonly failure?: string;
}

/** Shows a failure in place of what failed, where React would blank the whole pane. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  static getDerivedStateFromProps({ attempt }: Props, state: State): State | null {
    return attempt === state.attempt ? null : { attempt, failure: undefined };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <Stack>
        <Notice intent="error">This view could not be shown. {this.state.failure}</Notice>
        <Row>
          <Button onClick={this.props.retry}>Try again</Button>
        </Row>
      </Stack>
    );
  }
}
